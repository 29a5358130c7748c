#include "app/pages/replan/week_figures.h"

#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>

namespace panelplan {
namespace {

QWidget* weekTile(const QString& name, const Headline& headline) {
    QFrame* tile = card();
    QLabel* value = headingLabel(headline.value, 1.4);
    value->setObjectName(name);
    auto* lines = new QVBoxLayout(tile);
    lines->setContentsMargins(kPageSpacing, 8, kPageSpacing, 8);
    lines->setSpacing(0);
    for (QLabel* label : {mutedLabel(headline.caption), value, mutedLabel(headline.detail)})
        lines->addWidget(label);
    lines->addStretch();
    return tile;
}

QString recordedShareText(const WeekReview::Work& work) {
    return work.actual > 0 ? percentText(static_cast<double>(work.recorded) / static_cast<double>(work.actual))
                           : QStringLiteral("–");
}

} // namespace

WeekFigures::WeekFigures(const WeekReview& review, const Plan& week) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    const auto addTable = [tabs](const QString& name, const FigureTable& table) {
        auto* view = new FigureTableView(name);
        view->setTable(table);
        tabs->addTab(view, table.title);
    };
    addTable("weekBlocks", finishTable(review, week));
    addTable("weekStations", workTable(tr("Hours by station"), tr("Station"), review.stations));
    if (!review.teams.isEmpty())
        addTable("weekTeams", workTable(tr("Hours by team"), tr("Team"), review.teams));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(createTiles(review));
    layout->addWidget(tabs, 1);
}

QLayout* WeekFigures::createTiles(const WeekReview& review) {
    const QString outOf = tr("%L1 of %L2");
    auto* tiles = new QHBoxLayout;
    const auto add = [tiles](const QString& name, const Headline& headline) {
        tiles->addWidget(weekTile(name, headline), 1);
    };
    add("weekFinished", {tr("Blocks finished"), QLocale().toString(review.finished),
                         tr("%L1 of the %L2 planned").arg(review.plannedAndFinished).arg(review.planned)});
    if (const int dated = review.onTime + review.late; dated > 0)
        add("weekOnTime", {tr("On time"), outOf.arg(review.onTime).arg(dated), tr("%L1 late").arg(review.late)});
    add("weekHours",
        {tr("Hours worked"), hoursText(review.total.actual), tr("%1 planned").arg(hoursText(review.total.planned))});
    add("weekRecorded", {tr("Recorded"), recordedShareText(review.total), tr("The rest is assumed.")});
    return tiles;
}

FigureTable WeekFigures::finishTable(const WeekReview& review, const Plan& week) {
    FigureTable table{
        .title = tr("Blocks"),
        .headers = {tr("Block"), tr("Planned finish"), tr("Finished"), tr("Due"), tr("Late by (working time)")},
        .textColumns = 4};
    const auto text = [&](const std::optional<Minutes>& time, const QString& otherwise) {
        return time ? endText(*time, week.calendar) : otherwise;
    };
    for (const WeekReview::Finish& finish : review.finishes) {
        table.rows.append(
            {{finish.block},
             {text(finish.planned, tr("not in the plan"))},
             {text(finish.actual, tr("not finished")), !finish.actual},
             {text(finish.due, {})},
             {finish.isLate() ? durationText(*finish.actual - *finish.due) : QString(), finish.isLate()}});
    }
    return table;
}

FigureTable WeekFigures::workTable(const QString& title, const QString& heading, const QList<WeekReview::Work>& rows) {
    FigureTable table{.title = title,
                      .headers = {heading, tr("Planned"), tr("Worked"), tr("Difference"), tr("Recorded")}};
    for (const WeekReview::Work& work : rows) {
        const Minutes more = work.actual - work.planned;
        table.rows.append({{work.label},
                           {hoursText(work.planned)},
                           {hoursText(work.actual)},
                           {more == 0 ? QString() : (more > 0 ? u'+' : u'−') + hoursText(std::abs(more))},
                           {recordedShareText(work)}});
    }
    return table;
}

} // namespace panelplan
