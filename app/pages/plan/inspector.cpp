#include "app/pages/plan/inspector.h"

#include "app/pages/plan/plan_editor.h"
#include "app/render/chart/symbols.h"
#include "app/widgets/gantt/visit_text.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QTextBrowser>
#include <QToolButton>

namespace panelplan {
namespace {

QString tinted(const QString& text, const QColor& color) {
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(color.name(), text.toHtmlEscaped());
}

QToolButton* iconButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setAutoRaise(true);
    return button;
}

} // namespace

Inspector::Inspector(GanttView& view, PlanEditor& editor)
    : m_view(view), m_editor(editor), m_title(headingLabel({}, 1.1)), m_story(new QTextBrowser), m_hint(mutedLabel()) {
    setObjectName("inspector");
    m_story->setObjectName("inspectorStory");
    m_story->setAccessibleName(tr("The selected block's work and waits"));
    m_story->setFrameShape(QFrame::NoFrame);
    m_story->setOpenLinks(false);
    m_story->document()->setDocumentMargin(0);
    m_title->setMinimumWidth(1);
    connect(m_story, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { m_view.select({m_view.marks().selected.block, link.fragment().toInt()}); });

    auto* pin = iconButton("pin", {});
    editor.pinPlaceAction()->setIcon(pin->icon());
    editor.pinPlaceAction()->setIconVisibleInMenu(false);
    pin->setDefaultAction(editor.pinPlaceAction());
    QToolButton* more = iconButton("more", tr("Move or pin"));
    connect(more, &QToolButton::clicked, this,
            [this, more] { m_editor.menu()->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    QToolButton* close = iconButton("close", tr("Close"));
    connect(close, &QToolButton::clicked, this, [this] { m_view.select({}); });

    auto* head = new QHBoxLayout;
    head->setSpacing(0);
    head->addWidget(m_title, 1);
    for (QToolButton* button : {pin, more, close})
        head->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 2, 2, 4);
    layout->setSpacing(4);
    layout->addLayout(head);
    layout->addWidget(m_story, 1);
    layout->addWidget(m_hint);
}

void Inspector::refresh() {
    const VisitRef visit = m_view.marks().selected;
    if (!visit.isValid())
        return;
    const Plan& plan = *m_view.plan();
    m_title->setText(fontMetrics().elidedText(blockText(plan.project.blocks[visit.block]), Qt::ElideRight, width()));
    m_hint->setText(hint());
    QString html = introduction();
    for (int station = 0; station < plan.problem.stationCount(); ++station)
        html += stationHtml(station);
    m_story->setHtml(html);
    if (visit.station > 0)
        m_story->scrollToAnchor(QString::number(visit.station));
}

void Inspector::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString Inspector::hint() const {
    if (!m_editor.canEdit())
        return m_editor.obstacle();
    if (m_view.chart()->rowMode() == RowMode::Stations && m_view.plan()->problem.hasLanes())
        return tr("Drag its bars to move it in the order, or to another lane.");
    return m_view.chart()->rowMode() == RowMode::Teams ? tr("Drag its bar up or down to another team.")
                                                       : tr("Drag its bars to move it in the order.");
}

QString Inspector::introduction() const {
    const GanttChart& chart = *m_view.chart();
    const Plan& plan = chart.plan();
    const ChartColors colors = ChartColors::of(palette());
    const int block = m_view.marks().selected.block;
    const Block& record = plan.project.blocks[block];
    const QLocale locale;
    const QString place = record.position ? tr("Pinned to place %1 of %2.") : tr("Place %1 of %2.");
    QStringList sentences{
        place.arg(locale.toString(chart.positionOf(block) + 1), locale.toString(plan.problem.blockCount()))};
    if (const Minutes release = plan.problem.blocks[block].release; release > 0)
        sentences << tr("Released %1.").arg(startText(release, plan.calendar));
    if (!record.after.isEmpty())
        sentences << tr("Must come after %1.").arg(locale.createSeparatedList(record.after));
    if (record.priority != 1)
        sentences << tr("Priority %1.").arg(amountText(record.priority));
    QString more;
    for (const QString& breach : breachLines(chart, block))
        more += "<br>" + tinted(breach, colors.late);
    QStringList attributes;
    for (const auto [name, value] : record.attributes.asKeyValueRange())
        attributes << tr("%1: %2").arg(name, attributeShown(value));
    if (!attributes.isEmpty())
        more += "<br>" + tinted(attributes.join(QStringLiteral(" · ")), colors.faintText);
    return QStringLiteral("<div>%1 %2%3</div>")
        .arg(sentences.join(u' ').toHtmlEscaped(),
             tinted(dueText(plan, block), chart.lateness(block) > 0 ? colors.late : colors.text), more);
}

QString Inspector::stationHtml(int station) const {
    const GanttChart& chart = *m_view.chart();
    const Plan& plan = chart.plan();
    const GanttMarks& marks = m_view.marks();
    const ChartColors colors = ChartColors::of(palette());
    const int block = marks.selected.block;
    const bool isSelected = station == marks.selected.station;

    QString rows;
    for (const Reason& reason : reasonsOf(plan, chart.waits(), block, station)) {
        QString text = reason.text.toHtmlEscaped();
        if (isSelected)
            text += "<br>" + tinted(intervalText(plan, reason.interval), colors.faintText);
        rows += QStringLiteral("<tr><td width='14'>%1</td><td>%2</td></tr>")
                    .arg(tinted(QStringLiteral("■"), colorOf(symbolOf(reason.activity), colors)), text);
    }
    const QString spot = spotText(plan.project, station, plan.schedule.at(block, station).lane);
    QString heading = QStringLiteral("<a name='%1' href='#%1' style='text-decoration:none'><b>%2</b></a>")
                          .arg(QString::number(station), tinted(spot, colors.text));
    if (!marks.critical.empty() && marks.critical[block * plan.schedule.stationCount + station])
        heading += "<br>" + tinted(tr("On the critical path: a delay here delays the finish."), colors.faintText);
    const QColor background = isSelected ? colors.faded(colors.nextWork, 0.12) : colors.background;
    return QStringLiteral("<table width='100%' cellspacing='0' cellpadding='2' style='margin-top:5px' bgcolor='%1'>"
                          "<tr><td colspan='2'>%2</td></tr>%3</table>")
        .arg(background.name(), heading, rows);
}

} // namespace panelplan
