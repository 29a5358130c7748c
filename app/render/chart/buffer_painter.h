#pragma once

#include "app/render/chart/gantt_painter.h"
#include "core/explain/stock_history.h"

namespace panelplan {

/// One part type's stock over time, as a row below a Gantt chart whose label width and time scale it shares.
/// The row's height is the buffer's capacity; where a block waits for the part, the row is marked as in the chart.
void paintBuffer(QPainter& painter, const QRectF& rect, const Plan& plan, int part, const BufferHistory& history,
                 const GanttLayout& layout, const ChartColors& colors);

} // namespace panelplan
