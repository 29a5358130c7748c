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

/// None if the job began or ended inside one.
std::span<const Interval> windowsKeptBy(const Visit& visit, std::span<const Interval> windows) {
    const auto isOpenAt = [&](Minutes time) { return Availability(windows).workedIn({time, time + 1}) > 0; };
    return isOpenAt(visit.start) && isOpenAt(visit.end - 1) ? windows : std::span<const Interval>();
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

JobTime jobTimeOf(const Problem& problem, const Visit& visit, int station, Interval within) {
    const Interval span = cutToWork(within, visit);
    const auto absences =
        visit.team == kNoTeam ? std::span<const Interval>() : windowsKeptBy(visit, problem.teams[visit.team].absences);
    const Availability open(windowsKeptBy(visit, problem.stations[station].outagesOf(visit.lane)), absences,
                            shiftsKeptBy(problem, visit));
    const Minutes work = open.workedIn(span);
    return {work, span.to - span.from - work};
}

} // namespace panelplan
