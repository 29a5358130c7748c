#include "core/engine/problem/recurring.h"

#include <algorithm>

namespace panelplan {

Shifts::Shifts(std::vector<Interval> onShift, Minutes repeatsFrom, Minutes period)
    : m_onShift(merged(std::move(onShift))), m_workedBefore{0}, m_repeatsFrom(repeatsFrom), m_period(period),
      m_workPerPeriod(0) {
    for (const Interval& stretch : m_onShift) {
        m_workedBefore.push_back(m_workedBefore.back() + stretch.to - stretch.from);
        m_workPerPeriod += std::max<Minutes>(0, stretch.to - std::max(stretch.from, repeatsFrom));
    }
}

Minutes Shifts::workedBefore(Minutes time) const {
    time += m_origin;
    const Minutes periods = std::max<Minutes>(0, time - m_repeatsFrom) / m_period;
    time -= periods * m_period;
    const auto next = std::ranges::upper_bound(m_onShift, time, {}, &Interval::to);
    const Minutes begun = next == m_onShift.end() ? 0 : std::max<Minutes>(0, time - next->from);
    return periods * m_workPerPeriod + m_workedBefore[next - m_onShift.begin()] + begun - m_workedAtOrigin;
}

Minutes Shifts::beginningOf(Minutes worked) const {
    worked += m_workedAtOrigin;
    const Minutes periods = std::max<Minutes>(0, worked - m_workedBefore.back() + m_workPerPeriod) / m_workPerPeriod;
    worked -= periods * m_workPerPeriod;
    const auto stretch =
        std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(m_workedBefore, worked) - m_workedBefore.begin() - 1);
    return periods * m_period + m_onShift[stretch].from + worked - m_workedBefore[stretch] - m_origin;
}

Interval Shifts::nextBreak(Minutes time) const {
    // A stretch may run on into the next week.
    for (;;) {
        if (const Minutes resumes = beginningOf(workedBefore(time)); resumes > time)
            return {time, resumes};
        const Minutes listed = time + m_origin;
        if (m_workPerPeriod == m_period && listed >= m_repeatsFrom)
            return {kNever, kNever};
        const Minutes inList = listed - std::max<Minutes>(0, listed - m_repeatsFrom) / m_period * m_period;
        time += std::ranges::upper_bound(m_onShift, inList, {}, &Interval::to)->to - inList;
    }
}

Shifts Shifts::from(Minutes time) const {
    Shifts later = *this;
    later.m_origin += time;
    later.m_workedAtOrigin += workedBefore(time);
    return later;
}

int WorkingDays::dayAt(Minutes time) const {
    const Minutes weeks = std::max<Minutes>(0, time - starts[repeatsFrom]) / period;
    const auto listed = std::ranges::upper_bound(starts, time - weeks * period) - starts.begin() - 1;
    return static_cast<int>(listed + weeks * (std::ssize(starts) - repeatsFrom));
}

Minutes WorkingDays::startOf(int day) const {
    const int listed = listedAs(day);
    return starts[listed] + (day - listed) / (std::ssize(starts) - repeatsFrom) * period;
}

int WorkingDays::listedAs(int day) const {
    return day < repeatsFrom ? day : repeatsFrom + (day - repeatsFrom) % static_cast<int>(starts.size() - repeatsFrom);
}

} // namespace panelplan
