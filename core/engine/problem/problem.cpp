#include "core/engine/problem/problem.h"

namespace panelplan {

std::span<const int> Problem::teamsFor(int block, int station) const {
    static constexpr int kNobody = kNoTeam;
    const Work& work = blocks[block].work[station];
    if (!work.needsTeam)
        return {&kNobody, 1};
    if (work.pinnedTeam != kNoTeam)
        return {&work.pinnedTeam, 1};
    return stations[station].teams;
}

LaneSet Problem::lanesFor(int block, int station) const {
    const int section = stations[station].section;
    LaneSet lanes = (blocks[block].lanes.empty() ? kAllLanes : blocks[block].lanes[section]) &
                    ~(kAllLanes << stations[station].lanes);
    while (!startsSection(station))
        --station;
    for (; station < stationCount() && stations[station].section == section && stations[station].lanes > 1; ++station) {
        LaneSet staffed = 0;
        for (const int team : teamsFor(block, station))
            staffed |= team == kNoTeam || teams[team].lanes.empty() ? kAllLanes : teams[team].lanes[section];
        lanes &= staffed;
    }
    return lanes;
}

std::pair<Minutes, Minutes> Problem::workRange(int block, int station) const {
    std::pair<Minutes, Minutes> range{kNever, 0};
    for (const int team : teamsFor(block, station)) {
        const Minutes minutes = workMinutes(block, station, team);
        range = {std::min(range.first, minutes), std::max(range.second, minutes)};
    }
    return range;
}

Minutes Problem::lastObstacle() const {
    Minutes last = 0;
    const auto pass = [&](const std::vector<Interval>& windows) {
        last = std::max(last, windows.empty() ? 0 : windows.back().to);
    };
    for (const Station& station : stations)
        pass(station.outages);
    for (const Team& team : teams)
        pass(team.absences);
    for (const StartState::Store& store : start.stores)
        pass(store.stopped);
    for (const Minutes free : start.teamsFree)
        last = std::max(last, free);
    for (const Block& block : blocks)
        last = std::max(last, block.release);
    return last;
}

Minutes Problem::serialMinutes() const {
    Minutes total = 0;
    for (int block = 0; block < blockCount(); ++block) {
        for (int station = 0; station < stationCount(); ++station)
            total += workRange(block, station).second;
    }
    for (int part = 0; part < partCount(); ++part) {
        double pieces = std::max(0.0, -start.stores[part].stock);
        for (const Block& block : blocks)
            pieces += block.pieces[part];
        // Each block's wait is rounded up.
        total += blockCount() + roundUpToMinute(std::min(60 * pieces / parts[part].rate, 1e15));
    }
    return total;
}

} // namespace panelplan
