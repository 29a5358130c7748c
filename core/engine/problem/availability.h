#pragma once

#include "core/engine/problem/time.h"

#include <span>

namespace panelplan {

/// When work can be done: outside up to two lists of windows, such as a station's outages and a team's absences.
/// It only refers to the lists, which are as `merged` leaves them.
class Availability {
public:
    explicit Availability(std::span<const Interval> windows, std::span<const Interval> others = {})
        : m_windows(windows), m_others(others) {}

    [[nodiscard]] bool isAlwaysOpen() const { return m_windows.empty() && m_others.empty(); }
    /// The first window that ends after this time. It lies at `kNever` if none does.
    [[nodiscard]] Interval nextWindow(Minutes time) const;
    /// The first start from this time on at which so much work meets no window.
    [[nodiscard]] Minutes firstFit(Minutes time, Minutes work) const;

    // Work that has begun pauses for the windows.
    [[nodiscard]] Minutes endOf(Minutes start, Minutes work) const;
    [[nodiscard]] Minutes startOf(Minutes end, Minutes work) const;
    [[nodiscard]] Minutes workedIn(Interval interval) const;
    /// When the first minute of work from this time on begins.
    [[nodiscard]] Minutes nextOpening(Minutes time) const { return endOf(time, 1) - 1; }

private:
    std::span<const Interval> m_windows;
    std::span<const Interval> m_others;
};

} // namespace panelplan
