// Which part of the plan GanttView shows.
#include "app/render/chart/text.h"
#include "app/widgets/gantt/gantt_view.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace panelplan {
namespace {

constexpr double kLargestScale = 12; ///< Pixels a minute.
/// A long plan has more pixels than a scroll bar has values.
constexpr int kScrollSteps = 1'000'000'000;
// The width of the usual bar, in lines of text: the least at which a plan opens whole, and what a longer one opens
// with.
constexpr double kNarrowestUsualBar = 1.05;
constexpr double kOpeningUsualBar = 2.4;
constexpr double kPastInView = 0.1; ///< Of the width.

} // namespace

double GanttView::smallestScale() const {
    return std::max(1.0, m_layout.barsRect().width() - lineHeight(font())) / std::max(1.0, m_length);
}

bool GanttView::showsWholePlan() const {
    return !m_chart || m_layout.scale.pixelsPerUnit <= smallestScale() * 1.001;
}

void GanttView::applyZoom() {
    TimeScale& scale = m_layout.scale;
    if (m_zoom == Zoom::ComingDays) {
        const double barOfOneLine = m_usualWork > 0 ? lineHeight(font()) / m_usualWork : 0;
        const bool isLong = smallestScale() < kNarrowestUsualBar * barOfOneLine;
        scale.pixelsPerUnit =
            std::max(smallestScale(), isLong ? std::min(kOpeningUsualBar * barOfOneLine, kLargestScale) : 0);
        scrollToNow();
    } else if (m_zoom == Zoom::WholePlan || showsWholePlan()) {
        m_zoom = Zoom::WholePlan;
        scale.pixelsPerUnit = smallestScale();
    }
}

/// What the planner has turned to stays where it is.
void GanttView::keepView() {
    if (m_zoom == Zoom::ComingDays)
        m_zoom = showsWholePlan() ? Zoom::WholePlan : Zoom::Chosen;
}

void GanttView::scrollToNow() {
    TimeScale& scale = m_layout.scale;
    scale.origin =
        std::max(0.0, scale.axis.startOf(now()) - kPastInView * m_layout.barsRect().width() / scale.pixelsPerUnit);
    if (!showsWholePlan())
        scrollRowsToTime();
}

/// Blocks' rows run down the chart with time, so most of them are empty in any one stretch of it.
void GanttView::scrollRowsToTime() {
    if (!m_chart || m_chart->rowMode() != RowMode::Blocks)
        return;
    const Schedule& schedule = m_plan->schedule;
    const Minutes from = std::min(m_layout.visibleTime().from, m_plan->score.makespan - 1);
    const auto first = std::ranges::find_if(schedule.order, [&](int block) { return schedule.finishOf(block) > from; });
    m_layout.scrollY = static_cast<double>(first - schedule.order.begin()) * m_layout.rowHeight;
}

/// Keeps the view within the plan, and the scroll bars in step with it.
void GanttView::applyScroll() {
    applyZoom();
    TimeScale& scale = m_layout.scale;
    const double shown = m_length * smallestScale() / scale.pixelsPerUnit;
    scale.origin = std::clamp(scale.origin, 0.0, std::max(0.0, m_length - shown));
    const double rowsHeight = m_chart ? m_chart->rowCount() * m_layout.rowHeight : 0;
    const double lowest = std::max(0.0, rowsHeight - std::max(0.0, m_layout.barsRect().height()));
    m_layout.scrollY = std::clamp(m_layout.scrollY, 0.0, lowest);

    const QScopedValueRollback guard(m_settingScrollBars, true);
    const double stepsPerUnit = m_length > 0 ? kScrollSteps / m_length : 0;
    const int page = showsWholePlan() ? kScrollSteps : qRound(shown * stepsPerUnit);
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
    keepView();
    m_layout.scrollY = verticalScrollBar()->value();
    if (dx != 0) {
        m_layout.scale.origin = m_length * horizontalScrollBar()->value() / kScrollSteps;
        scrollRowsToTime();
    }
    applyScroll();
}

void GanttView::scrollBy(QPointF pixels) {
    keepView();
    m_layout.scale.origin += pixels.x() / m_layout.scale.pixelsPerUnit;
    m_layout.scrollY += pixels.y();
    applyScroll();
}

void GanttView::zoomToFit() {
    m_zoom = Zoom::WholePlan;
    m_length = m_chart ? m_chart->length() : 0;
    applyScroll();
}

void GanttView::showComingDays() {
    m_zoom = Zoom::ComingDays;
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
    m_zoom = Zoom::Chosen;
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

void GanttView::reveal(VisitRef visit) {
    if (!visit.isValid() || m_chart->rowOf(visit) < 0)
        return;
    const Interval span = m_chart->barOf(visit).span;
    const QRectF bars = m_layout.barsRect();
    const double left = m_layout.scale.startX(span.from);
    const double right = m_layout.scale.endX(span.to);
    const double top = m_layout.rowTop(m_chart->rowOf(visit));
    const bool hidden = right < bars.left() + 1 || left > bars.right() - 1;
    const double step = std::min(top - bars.top(), std::max(0.0, top + m_layout.rowHeight - bars.bottom()));
    const bool isFar = std::abs(step) > 2 * m_layout.rowHeight;
    scrollBy({hidden ? (left + right) / 2 - bars.center().x() : 0,
              isFar ? top + m_layout.rowHeight / 2 - bars.center().y() : step});
}

} // namespace panelplan
