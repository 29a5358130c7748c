#include "core/whatif/risk_wording.h"

#include "core/whatif/robust_search.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr int kMostBins = 40;

struct RiskWording {
    Q_DECLARE_TR_FUNCTIONS(RiskWording)
};

/// Never rounds the possible to "0 %" or the doubtful to "100 %".
QString chanceText(double chance) {
    if (chance > 0 && chance < 0.01)
        return RiskWording::tr("under %1").arg(percentText(0.01));
    if (chance > 0.99 && chance < 1)
        return RiskWording::tr("over %1").arg(percentText(0.99));
    return percentText(chance);
}

Minutes binWidthFor(Minutes range) {
    for (const Minutes width : {1, 2, 5, 10, 15, 30}) {
        if (range < width * kMostBins)
            return width;
    }
    for (Minutes decade = 60;; decade *= 10) {
        for (const Minutes step : {1, 2, 5}) {
            if (range < decade * step * kMostBins)
                return decade * step;
        }
    }
}

} // namespace

QList<Headline> headlinesOf(const RiskReport& report) {
    const Plan& plan = *report.plan;
    const Minutes planned = plan.score.makespan;
    QList<Headline> headlines{{RiskWording::tr("Planned finish"), hoursText(planned),
                               RiskWording::tr("met in %1 of the runs").arg(chanceText(report.chanceBy(planned)))}};
    for (const double share : kReportedShares) {
        const Minutes finish = report.finishAt(share);
        QString detail = RiskWording::tr("as planned");
        if (plan.calendar)
            detail = endText(finish, plan.calendar);
        else if (finish > planned)
            detail = RiskWording::tr("%1 after the plan").arg(hoursText(finish - planned));
        else if (finish < planned)
            detail = RiskWording::tr("%1 before the plan").arg(hoursText(planned - finish));
        headlines.append({RiskWording::tr("%1 sure").arg(percentText(share)), hoursText(finish), detail});
    }
    return headlines;
}

QString summaryOf(const RiskReport& report) {
    const RiskSettings& settings = report.settings;
    const QLocale locale;
    QStringList sentences{RiskWording::tr("%1 runs with seed %2, in which work hours spread by %3.")
                              .arg(locale.toString(static_cast<qulonglong>(report.finishes.size())),
                                   QString::number(settings.seed), percentText(settings.hoursSpread))};
    if (settings.breakdownsPer100Hours > 0) {
        sentences << RiskWording::tr("Breakdowns: %1 in 100 hours of work, %2 h on average.")
                         .arg(locale.toString(settings.breakdownsPer100Hours),
                              locale.toString(settings.breakdownHours));
    }
    if (settings.absencesPer100Hours > 0) {
        sentences << RiskWording::tr("Absences: %1 in 100 hours of work, %2 h on average.")
                         .arg(locale.toString(settings.absencesPer100Hours), locale.toString(settings.absenceHours));
    }
    sentences << RiskWording::tr(
        "Nobody replans: a job keeps its place and its team, even if it slips into an absence.");
    sentences << RiskWording::tr("Lateness and delays are averages, in working time.");
    if (report.plan->origin.objective == Objective::JustInTime)
        sentences << RiskWording::tr("No block enters the line before its planned time.");
    if (report.plan->now > 0)
        sentences << RiskWording::tr("Only the time after %1 varies.").arg(momentText(*report.plan, report.plan->now));
    return paragraphOf(sentences);
}

QString summaryOf(const RobustResult& result) {
    if (result.gain() == 0)
        return RiskWording::tr("No plan was found that is safer than yours.");
    return RiskWording::tr("A robust plan is %1 sure to finish in %2 instead of %3, measured on runs that the search "
                           "never saw. If nothing goes wrong it takes %4 instead of %5.")
        .arg(percentText(kRobustShare), hoursText(result.after.finishAt(kRobustShare)),
             hoursText(result.before.finishAt(kRobustShare)), hoursText(result.after.plan->score.makespan),
             hoursText(result.before.plan->score.makespan));
}

FigureTable blockRiskTable(const RiskReport& report) {
    const Plan& plan = *report.plan;
    std::vector<BlockRisk> blocks = report.blocks;
    std::ranges::stable_sort(blocks, std::greater{}, &BlockRisk::lateChance);
    const bool hasDueDates = !blocks.empty() && blocks.front().lateChance;
    FigureTable table{.title = RiskWording::tr("Blocks"), .headers = {RiskWording::tr("Block")}};
    if (hasDueDates)
        table.headers << RiskWording::tr("Chance of being late") << RiskWording::tr("If late, by")
                      << RiskWording::tr("Due");
    else
        table.headers << RiskWording::tr("Planned end");
    table.headers << RiskWording::tr("Behind the plan");
    for (const BlockRisk& risk : blocks) {
        QList<FigureTable::Cell> row{{plan.project.blocks[risk.block].id}};
        const QString lateness = risk.meanLateness > 0 ? durationText(std::llround(risk.meanLateness)) : QString();
        if (risk.lateChance)
            row.append({{chanceText(*risk.lateChance)}, {lateness}, {dueDateText(plan, risk.block)}});
        else if (hasDueDates)
            row.resize(4);
        else
            row.append({momentText(plan, plan.schedule.finishOf(risk.block))});
        row.append({hoursText(std::llround(risk.meanDelay))});
        table.rows.append(row);
    }
    return table;
}

FigureTable resourceRiskTable(const RiskReport& report) {
    FigureTable table{.title = RiskWording::tr("What holds up the finish"),
                      .headers = {RiskWording::tr("Resource"), RiskWording::tr("Most critical in"),
                                  RiskWording::tr("Share of critical path")}};
    for (const ResourceRisk& risk : report.resources) {
        table.rows.append(QList<FigureTable::Cell>{{resourceText(report.plan->project, risk.resource)},
                                                   {RiskWording::tr("%1 of runs").arg(chanceText(risk.criticalChance))},
                                                   {chanceText(risk.pathShare)}});
    }
    return table;
}

FinishHistogram histogramOf(const RiskReport& report) {
    FinishHistogram histogram{.width = binWidthFor(report.finishes.back() - report.finishes.front())};
    histogram.from = report.finishes.front() / histogram.width * histogram.width;
    histogram.shares.resize((report.finishes.back() - histogram.from) / histogram.width + 1);
    for (const Minutes finish : report.finishes)
        histogram.shares[(finish - histogram.from) / histogram.width] +=
            1 / static_cast<double>(report.finishes.size());
    return histogram;
}

QList<std::pair<QString, Minutes>> finishMarksOf(const RiskReport& report) {
    QList<std::pair<QString, Minutes>> marks{{RiskWording::tr("Plan"), report.plan->score.makespan}};
    for (const double share : kReportedShares)
        marks.append({percentText(share), report.finishAt(share)});
    return marks;
}

} // namespace panelplan
