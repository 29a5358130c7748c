#pragma once

#include "app/render/chart/gantt_chart.h"

namespace panelplan {

/// Where an arrow key, Home or End leads from a visit; it stays put at an edge. Left and right go along the row. Up and
/// down follow the block in station rows and the station in block rows, and take the nearest job in team rows.
/// From no visit, any of them leads to the first bar that reaches into `visible`.
[[nodiscard]] VisitRef visitAfterKey(const GanttChart& chart, VisitRef from, int key, Interval visible);

} // namespace panelplan
