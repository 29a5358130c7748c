#include "core/engine/bounds/visit_limits.h"

#include <algorithm>

namespace panelplan {

VisitLimits::VisitLimits(const Problem& problem)
    : m_stations(problem.stationCount()), m_limits(problem.blocks.size() * problem.stations.size()) {
    for (int block = 0; block < problem.blockCount(); ++block) {
        const std::span<VisitLimit> route(&m_limits[block * m_stations], m_stations);
        Minutes time = problem.blocks[block].release;
        for (int station = 0; station < m_stations; ++station) {
            Minutes wait = 0;
            Minutes made = 0;
            for (const int type : problem.stations[station].parts) {
                const Problem::Part& part = problem.parts[type];
                if (const double pieces = problem.blocks[block].pieces[type]; pieces > 0) {
                    wait = std::max(wait, safeCeiling(minutesToMake(part, pieces - part.capacity)));
                    made = std::max(made, safeCeiling(minutesToMake(part, pieces - problem.start.stores[type].stock)));
                }
            }
            const Minutes work = problem.workRange(block, station).first;
            route[station] = {.arrive = time, .start = std::max(time + wait, made), .work = work, .stay = wait + work};
            time = route[station].start + work;
        }
        for (int station = m_stations - 1; station > 0; --station)
            route[station - 1].tail = route[station].tail + route[station].stay;
    }
}

} // namespace panelplan
