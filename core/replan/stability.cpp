#include "core/replan/stability.h"

#include "core/replan/sightings.h"

#include <algorithm>

namespace panelplan {

namespace {

/// Whether a job starts later than planned, with one of the windows between `from` and its end. `carried` counts from
/// now.
bool isPutOffBy(const std::vector<Interval>& windows, Minutes from, const Visit& planned, const Visit& carried,
                Minutes now) {
    return now + carried.start > planned.start &&
           Availability(windows).nextWindow(std::max(from, planned.start)).from < now + carried.end;
}

/// Whether the block is not in its planned lane of the section, or an outage of that lane alone holds it up.
bool needsAnotherLane(const Residual& residual, const RunningLine& line, int index, StationRange section) {
    for (int station = section.first; station < section.end; ++station) {
        const Visit& planned = line.baseline.schedule.at(residual.blocks[index], station);
        const Visit& carried = residual.schedule.at(index, station);
        const Problem::Station& here = line.problem.stations[station];
        const std::vector<Interval>& outages = here.outagesOf(planned.lane);
        if (carried.lane != planned.lane ||
            (outages != here.outages && isPutOffBy(outages, residual.now, planned, carried, residual.now)))
            return true;
    }
    return false;
}

} // namespace

Problem withStabilityPins(const Residual& residual, const RunningLine& line) {
    Problem problem = residual.problem;
    const Minutes now = residual.now;
    const Minutes frozenUntil =
        now + nearestMinute(std::clamp(line.progress.frozenHours, 0.0, toHours(kMaxHorizonMinutes)));
    const auto isNew = [&](int block) { return !line.baseline.knows[block]; };
    const int newBlocks = static_cast<int>(std::ranges::count_if(residual.blocks, isNew));
    const auto isHeld = [&](Minutes planned) { return frozenUntil > now && planned < frozenUntil; };
    const std::vector<StationRange> sections = sectionRangesOf(problem);

    for (int position = 0; position < problem.blockCount(); ++position) {
        const int index = residual.schedule.order[position];
        const int whole = residual.blocks[index];
        if (isNew(whole) || problem.stations.empty())
            continue;
        Problem::Block& block = problem.blocks[index];
        if (isHeld(line.baseline.schedule.at(whole, 0).arrive)) {
            block.firstPosition = block.lastPosition = position;
        } else if (line.progress.changeLittle) {
            block.firstPosition = std::max(block.firstPosition, position - kFewPlaces);
            block.lastPosition = std::min(block.lastPosition, position + kFewPlaces + newBlocks);
        }
        for (const StationRange section : sections) {
            const Visit& entry = line.baseline.schedule.at(whole, section.first);
            const bool choosesLane =
                problem.stations[section.first].lanes > 1 && residual.past.at(whole, section.first).arrive == kNever;
            // Its teams may be tied to the lane, so they are free with it.
            if (choosesLane && needsAnotherLane(residual, line, index, section))
                continue;
            if (choosesLane && (line.progress.changeLittle || isHeld(entry.arrive))) {
                block.lanes.resize(sections.size(), kAllLanes);
                block.lanes[problem.stations[section.first].section] = LaneSet{1} << entry.lane;
            }
            for (int station = section.first; station < section.end; ++station) {
                const Visit& planned = line.baseline.schedule.at(whole, station);
                const Visit& carried = residual.schedule.at(index, station);
                if (block.work[station].needsTeam && carried.team == planned.team &&
                    (line.progress.changeLittle || isHeld(planned.start)) &&
                    !isPutOffBy(line.problem.teams[planned.team].absences, now + carried.arrive, planned, carried, now))
                    block.work[station].pinnedTeam = planned.team;
            }
        }
    }
    return problem;
}

} // namespace panelplan
