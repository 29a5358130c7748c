#pragma once

#include "core/engine/problem/recurring.h"

#include <span>

namespace panelplan {

/// When work can be done: outside up to two lists of windows, such as a station's outages and a team's absences,
/// and within the team's shifts if it has any. It only refers to these; the lists are as `merged` leaves them.
class Availability {
public:
    explicit Availability(std::span<const Interval> windows, std::span<const Interval> others = {},
                          const Shifts* shifts = nullptr)
        : m_windows(windows), m_others(others), m_shifts(shifts) {}

    [[nodiscard]] bool isAlwaysOpen() const { return m_windows.empty() && m_others.empty() && !m_shifts; }
    /// The first window that ends after this time. It lies at `kNever` if none does.
    [[nodiscard]] Interval nextWindow(Minutes time) const;
    /// The first start from this time on at which so much work meets no window. It may pause off shift.
    [[nodiscard]] Minutes firstFit(Minutes time, Minutes work) const;

    // Work that has begun pauses for the windows too.
    [[nodiscard]] Minutes endOf(Minutes start, Minutes work) const;
    [[nodiscard]] Minutes startOf(Minutes end, Minutes work) const;
    [[nodiscard]] Minutes workedIn(Interval interval) const;
    /// When the first minute of work from this time on begins.
    [[nodiscard]] Minutes nextOpening(Minutes time) const { return endOf(time, 1) - 1; }
    /// The pauses within an interval, off shift or in a window, cut to it.
    [[nodiscard]] std::vector<Interval> pausesIn(Interval interval) const;

private:
    /// The minutes on shift before a time, and when the minute with that number begins.
    [[nodiscard]] Minutes clockAt(Minutes time) const { return m_shifts ? m_shifts->workedBefore(time) : time; }
    [[nodiscard]] Minutes timeAt(Minutes clock) const { return m_shifts ? m_shifts->beginningOf(clock) : clock; }

    std::span<const Interval> m_windows;
    std::span<const Interval> m_others;
    const Shifts* m_shifts;
};

} // namespace panelplan
