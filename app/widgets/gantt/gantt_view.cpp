#include "app/widgets/gantt/gantt_view.h"

#include "app/render/chart/text.h"
#include "app/widgets/gantt/visit_text.h"

#include <QEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace panelplan {
namespace {

constexpr double kLargestScale = 12; ///< Pixels a minute.
/// A long plan has more pixels than a scroll bar has values.
constexpr int kScrollSteps = 1'000'000'000;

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
    reveal(m_marks.selected);
}

void GanttView::setAxisMode(AxisMode mode) {
    const Interval shown = m_layout.visibleTime();
    m_axisMode = mode;
    m_length = 0;
    rebuild();
    if (!m_fitted)
        showTime(shown);
}

void GanttView::setCriticalPathShown(bool shown) {
    m_showsCriticalPath = shown;
    markCriticalPath();
    viewport()->update();
}

void GanttView::setNow(std::optional<Minutes> now) {
    m_marks.now = now;
    viewport()->update();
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
    m_chart = m_plan ? std::make_unique<GanttChart>(*m_plan, m_rowMode, m_axisMode, m_ghost.get()) : nullptr;
    // The axis holds still while a search shortens the plan, so that the gain can be seen.
    const double length = m_chart ? m_chart->length() : 0;
    if (length > m_length || length < 0.8 * m_length)
        m_length = length;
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
    m_layout = m_chart ? GanttLayout::fitted(*m_chart, viewport()->rect(), font()) : GanttLayout{};
    m_layout.scrollY = before.scrollY;
    m_layout.scale.origin = before.scale.origin;
    m_layout.scale.pixelsPerUnit = before.scale.pixelsPerUnit;
    applyScroll();
}

double GanttView::smallestScale() const {
    return std::max(1.0, m_layout.barsRect().width() - lineHeight(font())) / std::max(1.0, m_length);
}

/// Keeps the view within the plan, and the scroll bars in step with it.
void GanttView::applyScroll() {
    TimeScale& scale = m_layout.scale;
    m_fitted = m_fitted || !m_chart || scale.pixelsPerUnit <= smallestScale() * 1.001;
    if (m_fitted)
        scale.pixelsPerUnit = smallestScale();
    const double shown = m_length * smallestScale() / scale.pixelsPerUnit;
    scale.origin = std::clamp(scale.origin, 0.0, std::max(0.0, m_length - shown));
    const double rowsHeight = m_chart ? m_chart->rowCount() * m_layout.rowHeight : 0;
    const double lowest = std::max(0.0, rowsHeight - std::max(0.0, m_layout.barsRect().height()));
    m_layout.scrollY = std::clamp(m_layout.scrollY, 0.0, lowest);

    const QScopedValueRollback guard(m_settingScrollBars, true);
    const double stepsPerUnit = m_length > 0 ? kScrollSteps / m_length : 0;
    const int page = m_fitted ? kScrollSteps : qRound(shown * stepsPerUnit);
    horizontalScrollBar()->setRange(0, kScrollSteps - page);
    horizontalScrollBar()->setPageStep(page);
    horizontalScrollBar()->setSingleStep(std::max(1, page / 12));
    horizontalScrollBar()->setValue(qRound(scale.origin * stepsPerUnit));
    verticalScrollBar()->setRange(0, qRound(lowest));
    verticalScrollBar()->setPageStep(qRound(m_layout.barsRect().height()));
    verticalScrollBar()->setSingleStep(qRound(m_layout.rowHeight));
    verticalScrollBar()->setValue(qRound(m_layout.scrollY));
    viewport()->update();
    emit layoutChanged();
}

void GanttView::scrollContentsBy(int dx, int /*dy*/) {
    if (m_settingScrollBars)
        return;
    if (dx != 0)
        m_layout.scale.origin = m_length * horizontalScrollBar()->value() / kScrollSteps;
    m_layout.scrollY = verticalScrollBar()->value();
    applyScroll();
}

void GanttView::scrollBy(QPointF pixels) {
    m_layout.scale.origin += pixels.x() / m_layout.scale.pixelsPerUnit;
    m_layout.scrollY += pixels.y();
    applyScroll();
}

void GanttView::zoomToFit() {
    m_fitted = true;
    m_length = m_chart ? m_chart->length() : 0;
    applyScroll();
}

void GanttView::holdScale() {
    m_holdsScale = true;
}

void GanttView::zoomBy(double factor) {
    const QRectF bars = m_layout.barsRect();
    const QRectF selected = barRect(m_marks.selected);
    zoomAround(selected.intersects(bars) ? (selected & bars).center().x() : bars.center().x(), factor);
}

void GanttView::zoomAround(double x, double factor) {
    TimeScale& scale = m_layout.scale;
    const double position = scale.positionAt(x);
    scale.pixelsPerUnit = std::min(scale.pixelsPerUnit * factor, kLargestScale);
    scale.origin = position - (x - scale.left) / scale.pixelsPerUnit;
    m_fitted = false;
    applyScroll();
}

void GanttView::showTime(Interval interval) {
    TimeScale& scale = m_layout.scale;
    scale.origin = scale.axis.startOf(interval.from);
    scale.pixelsPerUnit = m_layout.barsRect().width() / std::max(1.0, scale.axis.endOf(interval.to) - scale.origin);
    zoomAround(scale.left, 1);
}

void GanttView::showBlock(int block) {
    const Minutes from = m_plan->schedule.at(block, 0).arrive;
    const Minutes to = m_plan->schedule.at(block, m_plan->schedule.stationCount - 1).leave;
    const Minutes margin = (to - from) / 3 + 30;
    showTime({std::max<Minutes>(0, from - margin), to + margin});
}

QRectF GanttView::barRect(VisitRef visit) const {
    if (!m_chart || !visit.isValid() || m_chart->rowOf(visit) < 0)
        return {};
    return m_layout.spanRect(m_chart->rowOf(visit), m_chart->workOf(visit));
}

void GanttView::reveal(VisitRef visit) {
    if (!visit.isValid() || m_chart->rowOf(visit) < 0)
        return;
    const Interval span = m_chart->barOf(visit).span;
    const QRectF bars = m_layout.barsRect();
    const double left = m_layout.scale.startX(span.from);
    const double right = m_layout.scale.endX(span.to);
    const double top = m_layout.rowTop(m_chart->rowOf(visit));
    const bool hidden = right < bars.left() + 1 || left > bars.right() - 1;
    scrollBy({hidden ? (left + right) / 2 - bars.center().x() : 0,
              std::min(top - bars.top(), std::max(0.0, top + m_layout.rowHeight - bars.bottom()))});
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
    m_fitted = m_fitted && !holds;
    layOut();
    if (holds)
        reveal(m_marks.selected);
}

void GanttView::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        layOut();
}

} // namespace panelplan
