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
    for (Interval window = nextWindow(time); work > 0 && window.from < time + work; window = nextWindow(time))
        time = window.to;
    return time;
}

Minutes Availability::endOf(Minutes start, Minutes work) const {
    for (Interval window = nextWindow(start); work > 0 && window.from < start + work; window = nextWindow(start)) {
        work -= std::max<Minutes>(0, window.from - start);
        start = window.to;
    }
    return start + work;
}

Minutes Availability::startOf(Minutes end, Minutes work) const {
    if (work <= 0)
        return end;
    // Bisection for the latest start that leaves time enough.
    Minutes early = end - work - (end - workedIn({0, end}));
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
        worked += std::clamp(window.from, time, interval.to) - time;
        time = window.to;
    }
    return worked;
}

} // namespace panelplan
