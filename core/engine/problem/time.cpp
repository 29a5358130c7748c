#include "core/engine/problem/time.h"

#include <algorithm>
#include <cmath>

namespace panelplan {

Minutes nearestMinute(double hours) {
    // A decimal half such as 1.025 h is stored a little low; it must still go up.
    return static_cast<Minutes>(std::floor(60.0 * hours * (1.0 + 1e-15) + 0.5));
}

std::vector<Interval> merged(std::vector<Interval> intervals) {
    std::ranges::sort(intervals, {}, &Interval::from);
    std::vector<Interval> result;
    for (const Interval& interval : intervals) {
        if (interval.to <= interval.from)
            continue;
        if (!result.empty() && interval.from <= result.back().to)
            result.back().to = std::max(result.back().to, interval.to);
        else
            result.push_back(interval);
    }
    return result;
}

} // namespace panelplan
