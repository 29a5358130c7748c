#pragma once

#include "core/engine/search/flowshop/run_mover.h"

namespace panelplan::flowshop {

struct Permutation {
    std::vector<int> order;
    std::int32_t makespan = 0;
};

/// Simulated annealing that moves runs of blocks to their best other place.
class OrderAnnealer {
public:
    /// The line must outlive this, and have at least two blocks.
    OrderAnnealer(const FlowShop& line, int longestRun);

    /// Prices so many batches of runs in one stretch of the order and makes at most one move from each.
    /// The temperature is a share of the mean time. `best` is kept up to date.
    void anneal(Permutation& current, Permutation& best, int batches, double temperature, Random& random);

private:
    [[nodiscard]] std::span<int> chooseStretch(std::vector<int>& order, Random& random);

    const FlowShop& m_line;
    const FlowShop m_mirror;
    const int m_longestRun;
    RunMover m_mover;
    std::vector<std::int32_t> m_head;
    std::vector<std::int32_t> m_tail;
    std::vector<int> m_starts;
};

} // namespace panelplan::flowshop
