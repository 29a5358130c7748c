#include "app/pages/plan/chart_tool_bar.h"

#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/style/theme.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <QToolTip>

namespace panelplan {

ChartToolBar::ChartToolBar(GanttView& view)
    : m_view(view), m_menu(new QMenu(tr("&Chart"), this)), m_rows(new QActionGroup(this)) {
    setAccessibleName(tr("Chart controls"));
    setIconSize({16, 16});
    setToolButtonStyle(Qt::ToolButtonTextOnly);
    addRowSwitches();
    addAxisChoice();
    addColorChoice();
    addSeparator();
    m_menu->addSeparator();
    addLayerSwitches();
    m_menu->addSeparator();
    addFindAndZoom();
    connect(&view, &GanttView::chartChanged, this, &ChartToolBar::followChart);
    connect(&view, &GanttView::timeCursorChanged, this,
            [this] { m_line->setChecked(m_view.marks().cursor.has_value()); });
    followChart();
}

QAction* ChartToolBar::addCommand(const char* name, const QString& text, const QString& tip, const QString& icon) {
    QAction* action = addAction(text);
    action->setObjectName(name);
    action->setToolTip(tip);
    m_menu->addAction(action);
    if (!icon.isEmpty()) {
        action->setIcon(themedIcon(icon));
        static_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
    return action;
}

QAction* ChartToolBar::addSwitch(const char* name, const QString& text, const QString& tip) {
    QAction* action = addCommand(name, text, tip);
    action->setCheckable(true);
    return action;
}

void ChartToolBar::addRowSwitches() {
    const auto add = [this](QAction* action, RowMode mode) {
        m_rows->addAction(action);
        action->setChecked(mode == RowMode::Stations);
        connect(action, &QAction::triggered, this, [this, mode] { m_view.setRowMode(mode); });
    };
    add(addSwitch("rowsByStation", tr("Stations"), tr("A row for each station")), RowMode::Stations);
    add(addSwitch("rowsByTeam", tr("Teams"), tr("A row for each team. Here a job can be dragged to another team.")),
        RowMode::Teams);
    add(addSwitch("rowsByBlock", tr("Blocks"), tr("A row for each block, with its due date")), RowMode::Blocks);
}

void ChartToolBar::addAxisChoice() {
    auto* choice = new QComboBox;
    choice->setObjectName("axisChoice");
    choice->setAccessibleName(tr("Time axis"));
    choice->setToolTip(tr("Dates draws time off narrow; Full days draws it to scale."));
    choice->addItems({tr("Hours"), tr("Dates"), tr("Full days")});
    choice->setCurrentIndex(static_cast<int>(AxisMode::Dates));
    connect(choice, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_view.setAxisMode(static_cast<AxisMode>(index)); });
    m_axis = addWidget(choice);
}

void ChartToolBar::addColorChoice() {
    m_colors = new QComboBox;
    m_colors->setObjectName("colorChoice");
    m_colors->setAccessibleName(tr("What the colours show"));
    m_colors->setToolTip(m_colors->accessibleName());
    m_colors->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_colors, &QComboBox::activated, this,
            [this](int index) { m_view.setColorBy(m_colorChoices.value(index)); });
    addWidget(m_colors);
    m_view.setColorBy({ColorBy::Kind::Hull});
}

void ChartToolBar::showColorChoices() {
    // A search sends plan after plan, which must not close the open list.
    if (const QList<ColorBy> choices = colorChoicesOf(*m_view.plan()); choices != m_colorChoices) {
        m_colorChoices = choices;
        m_colors->clear();
        for (const ColorBy& choice : choices) {
            const QString name =
                fontMetrics().elidedText(colorByText(choice), Qt::ElideRight, 6 * fontMetrics().height());
            m_colors->addItem(tr("Colour: %1").arg(name));
        }
    }
    if (const auto shown = m_colorChoices.indexOf(m_view.chart()->colorKey().by()); shown != m_colors->currentIndex())
        m_colors->setCurrentIndex(static_cast<int>(shown));
}

void ChartToolBar::addLayerSwitches() {
    m_critical = addSwitch("showCriticalPath", tr("Critical path"),
                           tr("Mark the chain of work and waits that decides the finish"));
    connect(m_critical, &QAction::toggled, &m_view, &GanttView::setCriticalPathShown);
    m_buffers = addSwitch("showBuffers", tr("Buffers"), tr("Show the stock of each part type under the chart"));
    m_line = addSwitch("showLine", tr("Line"), tr("Show the line at a moment. Drag across the axis to choose it."));
    connect(m_line, &QAction::triggered, this, [this](bool shown) {
        const GanttLayout& layout = m_view.chartLayout();
        m_view.setTimeCursor(shown ? std::optional(layout.scale.minuteAt(layout.barsRect().center().x()))
                                   : std::nullopt);
    });
    m_loads = addSwitch("showLoads", tr("Load"), tr("Show the load of stations and teams, and what limits the line"));
    m_baseline = addSwitch("showBaseline", tr("Baseline"), tr("Show where the released plan had the work that moved"));
    m_baseline->setChecked(true);
}

void ChartToolBar::addFindAndZoom() {
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(spacer);
    m_find = new QLineEdit;
    m_find->setObjectName("findBlock");
    m_find->setPlaceholderText(tr("Find block"));
    m_find->setAccessibleName(m_find->placeholderText());
    m_find->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    m_find->setMaximumWidth(9 * fontMetrics().height());
    connect(m_find, &QLineEdit::returnPressed, this, &ChartToolBar::findBlock);
    addWidget(m_find);
    connect(addCommand("zoomOut", tr("Zoom out"), tr("Zoom out (−)"), "zoom-out"), &QAction::triggered, this,
            [this] { m_view.zoomBy(1 / GanttView::kZoomStep); });
    connect(addCommand("zoomIn", tr("Zoom in"), tr("Zoom in (+, or the wheel)"), "zoom-in"), &QAction::triggered, this,
            [this] { m_view.zoomBy(GanttView::kZoomStep); });
    connect(addCommand("showComingDays", tr("Coming days"), tr("Show the coming days (1)"), "calendar"),
            &QAction::triggered, &m_view, &GanttView::showComingDays);
    connect(addCommand("zoomToFit", tr("Whole plan"), tr("Show the whole plan (0)"), "zoom-fit"), &QAction::triggered,
            &m_view, &GanttView::zoomToFit);
}

/// An exact id wins; else each press goes to the next block whose id or name holds the text.
void ChartToolBar::findBlock() {
    const QString text = m_find->text().trimmed();
    if (text.isEmpty() || !m_view.chart())
        return;
    const Plan& plan = *m_view.plan();
    const VisitRef selected = m_view.marks().selected;
    const int count = plan.problem.blockCount();
    const int first = selected.isValid() ? m_view.chart()->positionOf(selected.block) + 1 : 0;
    int found = indexOfId(plan.project.blocks, text);
    for (int step = 0; step < count && found < 0; ++step) {
        const int block = plan.schedule.order[(first + step) % count];
        if (blockText(plan.project.blocks[block]).contains(text, Qt::CaseInsensitive))
            found = block;
    }
    if (found < 0) {
        QToolTip::showText(m_find->mapToGlobal(m_find->rect().bottomLeft()), tr("No block has this id or name."));
        return;
    }
    m_view.select({found, 0});
    m_view.showBlock(found);
}

void ChartToolBar::followChart() {
    const GanttChart* chart = m_view.chart();
    m_menu->setEnabled(chart != nullptr);
    if (!chart)
        return;
    const Plan& plan = chart->plan();
    m_rows->actions().at(static_cast<int>(RowMode::Teams))->setVisible(!plan.problem.teams.empty());
    m_rows->actions().at(static_cast<int>(chart->rowMode()))->setChecked(true);
    m_axis->setVisible(plan.calendar.has_value());
    showColorChoices();
    m_buffers->setVisible(!plan.problem.parts.empty());
}

} // namespace panelplan
