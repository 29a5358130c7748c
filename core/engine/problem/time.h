#pragma once

#include <cstdint>
#include <vector>

namespace panelplan {

/// Working time in whole minutes from the plan's start.
using Minutes = std::int64_t;

/// Later than any time of a plan, yet safe to add to.
constexpr Minutes kNever = INT64_MAX / 4;

/// What rounding up to a minute forgives, so that 60.0000001 minutes stay 60.
constexpr double kRoundingSlack = 1e-6;

template <class Real>
[[nodiscard]] constexpr Minutes roundUpToMinute(Real minutes) {
    // std::ceil is a library call on plain x86-64, and this runs for every visit of every plan.
    const Real eased = minutes - kRoundingSlack;
    const auto whole = static_cast<Minutes>(eased);
    return static_cast<Real>(whole) < eased ? whole + 1 : whole;
}
/// Halves go up.
[[nodiscard]] Minutes nearestMinute(double hours);
[[nodiscard]] constexpr double toHours(Minutes minutes) {
    return static_cast<double>(minutes) / 60.0;
}

/// A stretch of working time, its end excluded.
struct Interval {
    Minutes from = 0;
    Minutes to = 0;
    bool operator==(const Interval&) const = default;
};

/// Sorted, without empty intervals, and with those that touch or overlap joined.
[[nodiscard]] std::vector<Interval> merged(std::vector<Interval> intervals);

} // namespace panelplan
