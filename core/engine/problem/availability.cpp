#include "core/engine/problem/availability.h"

#include <algorithm>

namespace panelplan {

Interval Availability::nextWindow(Minutes time) const {
    const auto nextIn = [time](std::span<const Interval> windows) {
        const auto window = std::ranges::upper_bound(windows, time, {}, &Interval::to);
        return window == windows.end() ? Interval{kNever, kNever} : *window;
    };
    return std::ranges::min(nextIn(m_windows), nextIn(m_others), {}, &Interval::from);
}

Minutes Availability::firstFit(Minutes time, Minutes work) const {
    if (work <= 0)
        return time;
    Minutes start = clockAt(time);
    for (Interval window = nextWindow(time); window.from != kNever; window = nextWindow(window.to)) {
        const Interval closed{clockAt(window.from), clockAt(window.to)};
        if (closed.from >= start + work)
            break;
        if (closed.from < closed.to)
            start = std::max(start, closed.to);
    }
    return timeAt(start);
}

Minutes Availability::endOf(Minutes start, Minutes work) const {
    if (work <= 0)
        return start;
    Minutes clock = clockAt(start);
    for (Interval window = nextWindow(start); window.from != kNever; window = nextWindow(window.to)) {
        const Minutes open = std::max<Minutes>(0, clockAt(window.from) - clock);
        if (open >= work)
            break;
        work -= open;
        clock = clockAt(window.to);
    }
    return timeAt(clock + work - 1) + 1;
}

Minutes Availability::startOf(Minutes end, Minutes work) const {
    if (work <= 0)
        return end;
    // Bisection for the latest start that leaves time enough.
    Minutes early = std::min<Minutes>(0, workedIn({0, end}) - work);
    for (Minutes late = end - work; early < late;) {
        const Minutes middle = late - (late - early) / 2;
        if (workedIn({middle, end}) >= work)
            early = middle;
        else
            late = middle - 1;
    }
    return early;
}

Minutes Availability::workedIn(Interval interval) const {
    Minutes worked = 0;
    for (Minutes time = interval.from; time < interval.to;) {
        const Interval window = nextWindow(time);
        worked += clockAt(std::clamp(window.from, time, interval.to)) - clockAt(time);
        time = window.to;
    }
    return worked;
}

std::vector<Interval> Availability::pausesIn(Interval interval) const {
    std::vector<Interval> pauses;
    for (Minutes time = interval.from; time < interval.to;) {
        const Interval offShift = m_shifts ? m_shifts->nextBreak(time) : Interval{kNever, kNever};
        const Interval pause = std::ranges::min(nextWindow(time), offShift, {}, &Interval::from);
        pauses.push_back({std::max(pause.from, time), std::min(pause.to, interval.to)});
        time = pause.to;
    }
    return merged(std::move(pauses));
}

} // namespace panelplan
