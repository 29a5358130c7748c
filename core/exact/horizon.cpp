#include "core/exact/horizon.h"

#include <algorithm>

namespace panelplan {

Minutes horizonOf(const Problem& problem, Objective objective, const Score& known) {
    if (objective == Objective::Makespan || known.tardiness == 0)
        return known.makespan;
    // A plan with less tardiness may well be longer, but none of its blocks is later than all known ones together.
    Minutes end = problem.lastObstacle() + problem.serialMinutes();
    if (std::ranges::all_of(problem.blocks, [](const Problem::Block& block) { return block.due.has_value(); }))
        end = std::min(end, *std::ranges::max_element(problem.blocks, {}, &Problem::Block::due)->due + known.tardiness);
    return std::max(end, known.makespan);
}

ArrivalRanges::ArrivalRanges(const Problem& problem, const OrderRules& rules, Minutes horizon) {
    const int count = problem.blockCount();
    const int stations = problem.stationCount();
    m_shortest.assign(count, std::vector(stations, horizon));
    m_earliest.assign(count, std::vector(stations + 1, horizon));
    m_latest = m_earliest;
    for (int block = 0; block < count; ++block) {
        for (int station = 0; station < stations; ++station) {
            const Minutes shortest = problem.workRange(block, station).first;
            for (int position = rules.firstPosition(block); position <= rules.lastPosition(block); ++position) {
                m_shortest[position][station] = std::min(m_shortest[position][station], shortest);
                m_earliest[position][0] = std::min(m_earliest[position][0], problem.blocks[block].release);
            }
        }
    }
    for (int position = 0; position < count; ++position) {
        for (int station = 0; station <= stations; ++station) {
            Minutes& time = m_earliest[position][station];
            if (station > 0)
                time = m_earliest[position][station - 1] + m_shortest[position][station - 1];
            if (position > 0 && station < stations)
                time = std::max(time, m_earliest[position - 1][station + 1]);
        }
    }
    for (int position = count - 1; position >= 0; --position) {
        for (int station = stations; station >= 0; --station) {
            Minutes& time = m_latest[position][station];
            if (station < stations)
                time = m_latest[position][station + 1] - m_shortest[position][station];
            if (position + 1 < count && station > 0)
                time = std::min(time, m_latest[position + 1][station - 1]);
        }
    }
}

} // namespace panelplan
