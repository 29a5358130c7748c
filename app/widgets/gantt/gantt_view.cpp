#include "app/widgets/gantt/gantt_view.h"

#include "app/render/chart/readable_scale.h"
#include "app/render/chart/text.h"
#include "app/widgets/gantt/overview_strip.h"
#include "app/widgets/gantt/visit_text.h"

#include <QPainter>
#include <QResizeEvent>

namespace panelplan {
namespace {

constexpr double kHighestScreenRow = 10; ///< Lines of text.

VisitRef sameVisitIn(const Plan& plan, const Plan& earlier, VisitRef visit) {
    if (!visit.isValid())
        return {};
    const int block = indexOfId(plan.project.blocks, earlier.project.blocks[visit.block].id);
    const int station = indexOfId(plan.project.stations, earlier.project.stations[visit.station].id);
    return block < 0 || station < 0 ? VisitRef{} : VisitRef{block, station};
}

} // namespace

GanttView::GanttView(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Gantt chart"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBar(new OverviewStrip(*this));
    viewport()->setMouseTracking(true);
}

QSize GanttView::sizeHint() const {
    return {720, static_cast<int>(20 * lineHeight(font()))};
}

QSize GanttView::minimumSizeHint() const {
    return {280, static_cast<int>(7 * lineHeight(font()))};
}

void GanttView::setPlan(PlanPtr plan) {
    if (plan == m_plan)
        return;
    m_marks.selected = plan && m_plan ? sameVisitIn(*plan, *m_plan, m_marks.selected) : VisitRef{};
    m_chart.reset();
    m_plan = std::move(plan);
    if (!m_plan)
        m_zoom = Zoom::ComingDays;
    rebuild();
}

void GanttView::setGhost(PlanPtr ghost) {
    if (ghost == m_ghost)
        return;
    m_ghost = std::move(ghost);
    rebuild();
}

void GanttView::setRowMode(RowMode mode) {
    m_rowMode = mode;
    m_layout.scrollY = 0;
    rebuild();
    scrollRowsToTime();
    applyScroll();
    reveal(m_marks.selected);
}

void GanttView::setAxisMode(AxisMode mode) {
    const Interval shown = m_layout.visibleTime();
    m_axisMode = mode;
    m_length = 0;
    rebuild();
    if (m_zoom == Zoom::Chosen)
        showTime(shown);
}

void GanttView::setColorBy(const ColorBy& by) {
    m_colorBy = by;
    rebuild();
}

void GanttView::setCriticalPathShown(bool shown) {
    m_showsCriticalPath = shown;
    markCriticalPath();
    viewport()->update();
}

void GanttView::setNow(std::optional<Minutes> now) {
    if (now == m_marks.now)
        return;
    m_marks.now = now;
    if (const Interval shown = m_layout.visibleTime();
        now && m_drag == Drag::None && (*now < shown.from || *now >= shown.to))
        scrollToNow();
    applyScroll();
}

void GanttView::setNowDraggable(bool draggable) {
    m_nowDraggable = draggable;
}

void GanttView::setTimeCursor(std::optional<Minutes> minute) {
    if (minute && m_plan)
        minute = std::clamp<Minutes>(*minute, 0, m_plan->score.makespan);
    if (minute == m_marks.cursor)
        return;
    m_marks.cursor = minute;
    viewport()->update();
    emit timeCursorChanged();
}

void GanttView::setGripsShown(bool shown) {
    m_marks.grips = shown;
    viewport()->update();
}

void GanttView::select(VisitRef visit) {
    m_marks.selected = m_chart ? visit : VisitRef{};
    if (m_marks.selected.isValid())
        keepView();
    reveal(m_marks.selected);
    describeSelection();
    viewport()->update();
    emit selectionChanged();
}

void GanttView::describeSelection() {
    setAccessibleDescription(m_marks.selected.isValid() ? visitLines(*m_chart, m_marks.selected).join(u'\n')
                                                        : tr("The arrow keys select a bar; plus and minus zoom."));
}

void GanttView::rebuild() {
    m_chart = m_plan ? std::make_unique<GanttChart>(*m_plan, m_rowMode, m_axisMode, m_ghost.get(), m_colorBy) : nullptr;
    // The axis holds still while a search shortens the plan, so that the gain can be seen.
    const double length = m_chart ? m_chart->length() : 0;
    if (length > m_length || length < 0.8 * m_length)
        m_length = length;
    if (const double usual = m_plan ? static_cast<double>(usualWork(*m_plan)) : 0;
        std::abs(usual - m_usualWork) > 0.2 * usual)
        m_usualWork = usual;
    markCriticalPath();
    describeSelection();
    layOut();
    emit chartChanged();
}

void GanttView::markCriticalPath() {
    m_marks.critical.clear();
    m_marks.path.clear();
    if (!m_showsCriticalPath || !m_plan)
        return;
    m_marks.path = criticalPath(Waits(*m_plan));
    m_marks.critical.resize(m_plan->schedule.visits.size());
    for (const CriticalStep& step : m_marks.path) {
        if (step.kind == CriticalStep::Kind::Work)
            m_marks.critical[step.block * m_plan->schedule.stationCount + step.station] = true;
    }
}

void GanttView::layOut() {
    const GanttLayout before = m_layout;
    m_layout = m_chart ? GanttLayout::fitted(*m_chart, viewport()->rect(), font(), kHighestScreenRow) : GanttLayout{};
    m_layout.scrollY = before.scrollY * m_layout.rowHeight / before.rowHeight;
    m_layout.scale.origin = before.scale.origin;
    m_layout.scale.pixelsPerUnit = before.scale.pixelsPerUnit;
    applyScroll();
}

QRectF GanttView::barRect(VisitRef visit) const {
    if (!m_chart || !visit.isValid() || m_chart->rowOf(visit) < 0)
        return {};
    return m_layout.spanRect(m_chart->rowOf(visit), m_chart->workOf(visit));
}

void GanttView::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    QPainter painter(viewport());
    painter.setFont(font());
    if (m_chart)
        paintGantt(painter, *m_chart, m_layout, colors, m_marks);
}

void GanttView::resizeEvent(QResizeEvent* event) {
    const bool holds = event->size().width() != event->oldSize().width() && std::exchange(m_holdsScale, false);
    if (holds)
        m_zoom = Zoom::Chosen;
    // A scroll bar or a longer legend must not push the selected bar out of sight.
    const bool wasInSight = m_layout.barsRect().contains(barRect(m_marks.selected).center());
    layOut();
    if (holds || wasInSight)
        reveal(m_marks.selected);
}

void GanttView::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        layOut();
}

} // namespace panelplan
