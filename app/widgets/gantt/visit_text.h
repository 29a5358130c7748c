#pragma once

#include "app/render/chart/gantt_layout.h"

namespace panelplan {

/// As in "B117 at Web welding".
[[nodiscard]] QString visitTitle(const Plan& plan, VisitRef visit);

/// A visit in plain lines, for its tooltip and for screen readers: its work, each wait, its due date and its pins.
[[nodiscard]] QStringList visitLines(const GanttChart& chart, VisitRef visit);

/// The breaches that the block's entry is counted for.
[[nodiscard]] QStringList breachLines(const GanttChart& chart, int block);

/// What lies at a point of the chart: a visit, a due date, a ghost bar, a queue, a day's load, an outage or a row's
/// full label. May be empty.
[[nodiscard]] QString textAt(const GanttChart& chart, const GanttLayout& layout, QPointF point);

} // namespace panelplan
