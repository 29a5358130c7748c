#include "core/explain/pauses.h"

namespace panelplan {
namespace {

/// Null if the job does not pause for any.
const Shifts* shiftsKeptBy(const Problem& problem, const Visit& visit) {
    if (visit.team == kNoTeam || !problem.teams[visit.team].shifts || visit.end <= visit.start)
        return nullptr;
    const Shifts& shifts = *problem.teams[visit.team].shifts;
    const auto isOnShift = [&](Minutes time) { return shifts.workedBefore(time + 1) > shifts.workedBefore(time); };
    return isOnShift(visit.start) && isOnShift(visit.end - 1) ? &shifts : nullptr;
}

Interval cutToWork(Interval interval, const Visit& visit) {
    const Minutes from = std::clamp(interval.from, visit.start, visit.end);
    return {from, std::clamp(interval.to, from, visit.end)};
}

} // namespace

std::vector<Interval> pausesOf(const Problem& problem, const Visit& visit) {
    const Shifts* shifts = shiftsKeptBy(problem, visit);
    return shifts ? Availability({}, {}, shifts).pausesIn({visit.start, visit.end}) : std::vector<Interval>();
}

Minutes pausedMinutes(const Problem& problem, const Visit& visit, Interval within) {
    const Interval span = cutToWork(within, visit);
    return span.to - span.from - workedMinutes(problem, visit, span);
}

Minutes workedMinutes(const Problem& problem, const Visit& visit, Interval within) {
    return Availability({}, {}, shiftsKeptBy(problem, visit)).workedIn(cutToWork(within, visit));
}

} // namespace panelplan
