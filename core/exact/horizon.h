#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/problem/schedule.h"

namespace panelplan {

/// A time by which some optimal schedule ends, and the known one too.
[[nodiscard]] Minutes horizonOf(const Problem& problem, Objective objective, const Score& known);

/// When the block at each position can reach each station, in a schedule that ends by the horizon.
/// Station `stationCount` stands for the end of the line.
class ArrivalRanges {
public:
    ArrivalRanges(const Problem& problem, const OrderRules& rules, Minutes horizon);

    [[nodiscard]] Minutes earliest(int position, int station) const { return m_earliest[position][station]; }
    [[nodiscard]] Minutes latest(int position, int station) const { return m_latest[position][station]; }
    /// The least that the work there can take.
    [[nodiscard]] Minutes shortest(int position, int station) const { return m_shortest[position][station]; }

private:
    std::vector<std::vector<Minutes>> m_shortest;
    std::vector<std::vector<Minutes>> m_earliest;
    std::vector<std::vector<Minutes>> m_latest;
};

} // namespace panelplan
