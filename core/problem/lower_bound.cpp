#include "core/problem/lower_bound.h"

#include <algorithm>
#include <limits>

namespace panelplan {

Score lowerBound(const Problem& problem) {
    Score bound;
    for (int station = 0; station < problem.stationCount(); ++station) {
        Minutes load = 0;
        for (int block = 0; block < problem.blockCount(); ++block) {
            Minutes shortest = std::numeric_limits<Minutes>::max();
            for (const int team : problem.teamsFor(block, station))
                shortest = std::min(shortest, problem.workMinutes(block, station, team));
            load += shortest;
        }
        bound.makespan = std::max(bound.makespan, load);
    }
    return bound;
}

} // namespace panelplan
