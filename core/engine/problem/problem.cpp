#include "core/engine/problem/problem.h"

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

// std::ceil is a library call on plain x86-64, and this runs for every visit of every plan.
template <class Real>
Minutes ceiling(Real value) {
    const auto whole = static_cast<Minutes>(value);
    return static_cast<Real>(whole) < value ? whole + 1 : whole;
}

} // namespace

Minutes roundUpToMinute(long double minutes) {
    return ceiling(minutes - kRoundingSlack);
}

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

std::span<const int> Problem::teamsFor(int block, int station) const {
    static constexpr int kNobody = kNoTeam;
    const Work& work = blocks[block].work[station];
    if (!work.needsTeam)
        return {&kNobody, 1};
    if (work.pinnedTeam != kNoTeam)
        return {&work.pinnedTeam, 1};
    return stations[station].teams;
}

Minutes Problem::workMinutes(int block, int station, int team) const {
    const double efficiency = team == kNoTeam ? 1.0 : teams[team].efficiency[station];
    return ceiling(60.0 * blocks[block].work[station].hours / efficiency - kRoundingSlack);
}

} // namespace panelplan
