#include "app/pages/plan/plan_view.h"

#include "app/pages/plan/buffer_strip.h"
#include "app/pages/plan/chart_tool_bar.h"
#include "app/pages/plan/inspector.h"
#include "app/pages/plan/line_drawing.h"
#include "app/pages/plan/load_panel.h"
#include "app/pages/plan/move_gesture.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/text.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace panelplan {
namespace {

/// The line's now on the plan's axis, also if the plan was made earlier.
std::optional<Minutes> nowOn(const Plan& plan, const Workspace& workspace) {
    try {
        const Minutes now = minutesOf(workspace.progress.now, plan.calendar);
        return now > 0 ? std::optional(now) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt; // A plan that was made without a calendar has no place for a date.
    }
}

/// The legend and, where there is room beside it, how to work in the chart.
class LegendStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LegendStrip)

public:
    void setLegend(Legend legend) {
        m_legend = std::move(legend);
        setAccessibleDescription(m_legend.texts().join(u'\n'));
        fitHeight();
        update();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const ChartColors colors = ChartColors::of(palette());
        const double line = lineHeight(font());
        const double left = m_legend.paint(painter, rect().adjusted(kInset, 2, 0, 0), colors) + 2 * line;
        const QRectF room(left, height() - 1.3 * line, width() - kInset - left, 1.3 * line);
        const QString move = tr("Click a block, then drag it to move it");
        painter.setPen(colors.faintText);
        drawLine(painter, room,
                 firstFitting(painter, {tr("Drag to pan, wheel to zoom") + " · " + move, move}, room.width()),
                 Qt::AlignRight);
    }

private:
    static constexpr int kInset = 6;

    void fitHeight() { setFixedHeight(qRound(m_legend.height(width() - kInset, font())) + 2); }

    Legend m_legend;
};

/// As high as its content up to a limit, beyond which it scrolls.
class Drawer : public QScrollArea {
public:
    Drawer(QWidget* content, double mostLines) : m_mostLines(mostLines) {
        setFrameShape(QFrame::NoFrame);
        setBackgroundRole(QPalette::Base);
        setFocusPolicy(Qt::NoFocus);
        setWidgetResizable(true);
        setWidget(content);
    }

    void fitHeight() {
        const QSize wanted = widget()->minimumSizeHint();
        const int bar = wanted.width() > width() ? horizontalScrollBar()->sizeHint().height() : 0;
        setFixedHeight(std::min(wanted.height(), qRound(m_mostLines * lineHeight(font()))) + bar);
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QScrollArea::resizeEvent(event);
        fitHeight();
    }

private:
    double m_mostLines;
};

/// Puts the chart and its companions together, and keeps them on the document's shown plan. Panels that are closed
/// cost nothing while a search sends plan after plan.
class PlanView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanView)

public:
    explicit PlanView(Shell& shell)
        : m_document(shell.document()), m_view(new GanttView), m_editor(new PlanEditor(shell, *m_view)),
          m_tools(new ChartToolBar(*m_view)), m_inspector(new Inspector(*m_view, *m_editor)), m_loads(new LoadPanel),
          m_buffers(new BufferStrip(*m_view)), m_line(new LineDrawing), m_bufferDrawer(new Drawer(m_buffers, 8.5)),
          m_lineDrawer(new Drawer(m_line, 11.8)), m_legend(new LegendStrip) {
        setObjectName("planView");
        m_view->setObjectName("planChart");
        m_legend->setObjectName("planLegend");
        shell.setPlanChart(m_view);
        new MoveGesture(*m_view, *m_editor);
        arrange();
        shell.addToMenu(Shell::Menu::View, m_tools->menu()->menuAction());
        shell.addToMenu(Shell::Menu::Plan, m_editor->menu()->menuAction());
        connectParts();
        followDocument();
    }

protected:
    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::FontChange)
            fitToFont();
    }

private:
    void arrange() {
        auto* charts = new QVBoxLayout;
        charts->addWidget(m_view, 1);
        charts->addWidget(m_bufferDrawer);
        auto* middle = new QHBoxLayout;
        middle->addLayout(charts, 1);
        middle->addWidget(m_inspector);
        middle->addWidget(m_loads);
        QFrame* panel = card();
        auto* inside = new QVBoxLayout(panel);
        inside->setContentsMargins(3, 3, 3, 3);
        inside->setSpacing(0);
        inside->addLayout(middle, 1);
        inside->addWidget(m_lineDrawer);
        inside->addWidget(m_legend);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(m_tools);
        layout->addWidget(panel, 1);
        setFocusProxy(m_view);
        fitToFont();
    }

    /// Slightly smaller text lets more bars carry their labels.
    void fitToFont() {
        QFont small = font();
        small.setPointSizeF(0.9 * QFontInfo(font()).pointSizeF());
        for (QWidget* part : std::initializer_list<QWidget*>{m_view, m_line, m_legend, m_inspector, m_loads})
            part->setFont(small);
        for (QWidget* panel : std::initializer_list<QWidget*>{m_inspector, m_loads})
            panel->setFixedWidth(qRound(19 * lineHeight(small)));
    }

    void connectParts() {
        connect(&m_document, &PlanDocument::shownPlanChanged, this, [this] { followDocument(); });
        connect(&m_document, &PlanDocument::changed, this, [this] { followDocument(); });
        connect(&m_document, &PlanDocument::replaced, this, [this] {
            m_view->setTimeCursor({});
            m_view->setPlan(nullptr);
        });
        connect(m_view, &GanttView::chartChanged, this, [this] { followChart(); });
        connect(m_view, &GanttView::timeCursorChanged, this, [this] { updateDrawers(); });
        connect(m_view, &GanttView::selectionChanged, this, [this] {
            // The bar that was clicked must stay under the mouse, to be dragged next.
            if (m_view->marks().selected.isValid() && m_inspector->isHidden() && m_loads->isHidden())
                m_view->holdScale();
            updatePanels();
        });
        connect(m_tools->baselineSwitch(), &QAction::toggled, this, [this] { followDocument(); });
        connect(m_tools->buffersSwitch(), &QAction::toggled, this, [this] { followChart(); });
        connect(m_tools->criticalPathSwitch(), &QAction::toggled, this, [this] { followChart(); });
        connect(m_tools->loadsSwitch(), &QAction::toggled, this,
                [this](bool shown) { m_view->select(shown ? VisitRef{} : m_view->marks().selected); });
    }

    void followDocument() {
        const PlanPtr& baseline = m_document.workspace().baseline;
        m_tools->baselineSwitch()->setVisible(baseline != nullptr);
        m_view->setPlan(m_document.shownPlan());
        m_view->setNow(m_view->plan() ? nowOn(*m_view->plan(), m_document.workspace()) : std::nullopt);
        m_view->setGhost(m_tools->baselineSwitch()->isChecked() ? baseline : nullptr);
        m_editor->updateActions();
        updatePanels();
    }

    void followChart() {
        Legend legend = m_view->chart() ? Legend(*m_view->chart()) : Legend();
        legend.add(Symbol::Critical, m_tools->criticalPathSwitch()->isChecked());
        legend.add(Symbol::Stock, m_tools->buffersSwitch()->isVisible() && m_tools->buffersSwitch()->isChecked());
        m_legend->setLegend(legend);
        m_history.reset();
        updateDrawers();
        updatePanels();
    }

    void updateDrawers() {
        const PlanPtr& plan = m_view->plan();
        const std::optional<Minutes> cursor = m_view->marks().cursor;
        const bool showsLine = plan && cursor;
        const bool showsBuffers = plan && !plan->problem.parts.empty() && m_tools->buffersSwitch()->isChecked();
        if (!m_history && (showsLine || showsBuffers))
            m_history = std::make_shared<const LineHistory>(*plan);
        m_buffers->setHistory(m_history);
        if (showsLine)
            m_line->setState(plan, m_history->at(*cursor));
        m_bufferDrawer->fitHeight();
        m_lineDrawer->fitHeight();
        m_bufferDrawer->setVisible(showsBuffers);
        m_lineDrawer->setVisible(showsLine);
    }

    void updatePanels() {
        const bool inspects = m_view->marks().selected.isValid();
        const bool showsLoads = !inspects && m_view->plan() && m_tools->loadsSwitch()->isChecked();
        if (showsLoads)
            m_loads->setPlan(m_view->plan());
        // The one that closes goes first, so that the chart is never squeezed by both.
        (inspects ? static_cast<QWidget*>(m_loads) : m_inspector)->hide();
        m_loads->setVisible(showsLoads);
        m_inspector->setVisible(inspects);
        m_inspector->refresh();
    }

    PlanDocument& m_document;
    GanttView* m_view;
    PlanEditor* m_editor;
    ChartToolBar* m_tools;
    Inspector* m_inspector;
    LoadPanel* m_loads;
    BufferStrip* m_buffers;
    LineDrawing* m_line;
    Drawer* m_bufferDrawer;
    Drawer* m_lineDrawer;
    LegendStrip* m_legend;
    std::shared_ptr<const LineHistory> m_history;
};

} // namespace

QWidget* createPlanView(Shell& shell) {
    return new PlanView(shell);
}

} // namespace panelplan
