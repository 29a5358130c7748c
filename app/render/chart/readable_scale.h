#pragma once

#include "app/render/chart/gantt_chart.h"

class QFont;

namespace panelplan {

/// The median length of the bars of work; 0 if there are none.
[[nodiscard]] Minutes usualWork(const Plan& plan);

/// The scale, in the font's units for each unit of the axis, at which most bars have room for ids and short names.
[[nodiscard]] double readableScale(const GanttChart& chart, const QFont& font);

} // namespace panelplan
