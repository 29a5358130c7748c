#pragma once

#include "app/drawing/gantt_chart.h"

class QFont;

namespace panelplan {

/// The scale, in the font's units for each unit of the axis, at which most bars have room for their ids.
[[nodiscard]] double readableScale(const GanttChart& chart, const QFont& font);

} // namespace panelplan
