#include "core/replan/stability.h"

#include <algorithm>

namespace panelplan {

Problem withStabilityPins(const Residual& residual, const RunningLine& line) {
    Problem problem = residual.problem;
    const Minutes now = residual.now;
    const Minutes frozenUntil =
        now + nearestMinute(std::clamp(line.progress.frozenHours, 0.0, toHours(kMaxHorizonMinutes)));
    const auto isNew = [&](int block) { return !line.baseline.knows[block]; };
    const int newBlocks = static_cast<int>(std::ranges::count_if(residual.blocks, isNew));
    const auto isHeld = [&](Minutes planned) { return frozenUntil > now && planned < frozenUntil; };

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
        for (int station = 0; station < problem.stationCount(); ++station) {
            const Visit& planned = line.baseline.schedule.at(whole, station);
            const Visit& carried = residual.schedule.at(index, station);
            if (!block.work[station].needsTeam || carried.team != planned.team ||
                !(line.progress.changeLittle || isHeld(planned.start)))
                continue;
            const Interval needed{std::max(now + carried.arrive, planned.start), now + carried.end};
            const bool isPutOff = now + carried.start > planned.start;
            if (!isPutOff ||
                Availability(line.problem.teams[planned.team].absences).nextWindow(needed.from).from >= needed.to)
                block.work[station].pinnedTeam = planned.team;
        }
    }
    return problem;
}

} // namespace panelplan
