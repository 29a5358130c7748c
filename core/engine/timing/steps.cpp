#include "core/engine/timing/steps.h"

#include <utility>

namespace panelplan {
namespace {

void takeMove(Timetable& timetable, Timetable::Move move, const Delays& delays) {
    if (move.station == 0 && !delays.entries.empty())
        timetable.state().lastEntry = std::max(timetable.state().lastEntry, delays.entries[move.block]);
    const Minutes time = timetable.earliestArrival(move);
    if (move.fromLane != Timetable::kFromQueue && timetable.problem().stations[move.station].waiting > 0) {
        if (const Minutes sooner = timetable.earliestQueuing(move.station, move.fromLane); sooner < time)
            timetable.enqueue(move.station, std::exchange(move.fromLane, Timetable::kFromQueue), sooner);
    }
    timetable.move(move, time);
}

void takeWork(Timetable& timetable, const Step& step, const Delays& delays) {
    const Problem& problem = timetable.problem();
    const auto [block, station, lane, unused] = step.move;
    const bool isLast = station + 1 == problem.stationCount();
    Interval job = timetable.earliestJob(station, lane, step.team);
    if (isLast && !delays.lastStarts.empty() && job.from < delays.lastStarts[block]) {
        const Availability availability = problem.availability(station, lane, step.team);
        const Minutes work = problem.workMinutes(block, station, step.team);
        job.from = availability.firstFit(delays.lastStarts[block], work);
        job.to = availability.endOf(job.from, work);
    }
    // Hours that round to nothing still hold their team for the minute, so that no other job begins on top of them.
    if (step.team != kNoTeam && job.to == job.from)
        timetable.state().teamsFree[step.team] = job.to + 1;
    if (!delays.actualMinutes.empty()) {
        const Availability availability = problem.availability(station, lane, step.team);
        const Minutes actual = delays.actualMinutes[block * problem.stationCount() + station];
        job.to = availability.isAlwaysOpen() ? job.from + actual : availability.endOf(job.from, actual);
    }
    timetable.work(station, lane, step.team, job);
    if (isLast)
        timetable.leave(lane);
}

} // namespace

void take(Timetable& timetable, const Step& step, const Delays& delays) {
    const Timetable::Move& move = step.move;
    if (step.kind == Step::Kind::Work)
        takeWork(timetable, step, delays);
    else if (step.kind == Step::Kind::Move)
        takeMove(timetable, move, delays);
    else
        timetable.enqueue(move.station, move.fromLane, timetable.earliestQueuing(move.station, move.fromLane));
}

} // namespace panelplan
