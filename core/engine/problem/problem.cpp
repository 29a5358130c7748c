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

Minutes Problem::workMinutes(int block, int station, int team) const {
    const double efficiency = team == kNoTeam ? 1.0 : teams[team].efficiency[station];
    return roundUpToMinute(60.0 * blocks[block].work[station].hours / efficiency);
}

} // namespace panelplan
