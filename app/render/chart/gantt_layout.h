#pragma once

#include "app/render/chart/gantt_chart.h"

#include <QRectF>

class QFont;

namespace panelplan {

/// Where the parts of a Gantt chart lie: the axis on top, row labels on the left, bars in the rest.
/// Painting, hit tests and drags all go by it.
struct GanttLayout {
    QRectF rect;
    double labelWidth = 0;
    double axisHeight = 0;
    double rowHeight = 1;
    double scrollY = 0;
    TimeScale scale;

    /// Shows the whole time of the plan. Rows share the height, but none gets too low for its text, or higher than so
    /// many lines of it.
    [[nodiscard]] static GanttLayout fitted(const GanttChart& chart, const QRectF& rect, const QFont& font,
                                            double highestRow = 4.6);
    /// The height that shows all rows at ease, each with two lines of text.
    [[nodiscard]] static double naturalHeight(const GanttChart& chart, const QFont& font);

    [[nodiscard]] QRectF axisRect() const;
    [[nodiscard]] QRectF barsRect() const;
    [[nodiscard]] double rowTop(int row) const { return rect.top() + axisHeight + row * rowHeight - scrollY; }
    /// May lie outside the chart's rows.
    [[nodiscard]] int rowAt(double y) const;
    [[nodiscard]] Interval visibleTime() const;
    /// The place of a stretch of time in a row. Far outside the chart it is cut, to keep coordinates small.
    [[nodiscard]] QRectF spanRect(int row, Interval span) const;
    /// Likewise, the strip at the top of a lane's row in which its queue is shown.
    [[nodiscard]] QRectF queueRect(int row, Interval span) const;
    /// Invalid where there is no bar.
    [[nodiscard]] VisitRef visitAt(const GanttChart& chart, QPointF point) const;
};

} // namespace panelplan
