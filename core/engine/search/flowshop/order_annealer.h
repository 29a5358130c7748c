#pragma once

#include "core/engine/search/flowshop/run_swapper.h"

namespace panelplan::flowshop {

/// Simulated annealing that moves blocks and swaps runs of them. Temperatures are shares of the mean time.
class OrderAnnealer {
public:
    /// The line must outlive this.
    explicit OrderAnnealer(const FlowShop& line);

    // These two work in one stretch of an order of two blocks or more, and keep `best` up to date.
    /// Prices so many batches of blocks at all their places, and makes at most one move from each.
    void moveBlocks(Permutation& current, Permutation& best, int batches, double temperature, Random& random);
    /// Seeks a partner for so many runs, one after another. The line must have no queues.
    void swapRuns(Permutation& current, Permutation& best, int runs, double temperature, Random& random);
    /// For lines side by side. Prices a batch of trades between two of them, and makes at most one.
    void trade(std::span<Permutation> lines, double temperature, Random& random);

private:
    const FlowShop& m_line;
    const FlowShop m_mirror;
    std::array<Stretch, 2> m_stretches; ///< The second is for trades, like the second of the next two.
    std::array<BlockMover, 2> m_movers;
    std::array<std::vector<int>, 2> m_starts;
    RunSwapper m_swapper;
};

} // namespace panelplan::flowshop
