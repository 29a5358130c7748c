#pragma once

#include "app/render/chart/time_scale.h"

namespace panelplan {

/// A stretch of the axis that begins with a tick.
struct AxisCell {
    double left = 0;
    double right = 0;
    QStringList labels; ///< Longest first.
    bool isSpan = true; ///< A day or a month, whose label holds anywhere in it; else the label names the tick.
};

/// The ticks and the time off of the visible part of an axis, as x coordinates.
struct AxisMarks {
    std::vector<AxisCell> upper; ///< Empty on an axis in hours.
    std::vector<AxisCell> lower;
    std::vector<std::pair<double, double>> timeOff;
};

/// From the scale's left to `right`, for text of this line height. Their number depends on the width alone.
[[nodiscard]] AxisMarks axisMarks(const TimeScale& scale, double right, double line);

} // namespace panelplan
