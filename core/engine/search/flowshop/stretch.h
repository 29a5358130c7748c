#pragma once

#include "core/engine/search/flowshop/block_mover.h"

namespace panelplan::flowshop {

struct Permutation {
    std::vector<int> order;
    std::int32_t makespan = 0;
};

/// As much of an order as is searched at a time, and what surrounds it.
struct Stretch {
    /// Draws one. `mirror` is the line run backward.
    void choose(const FlowShop& line, const FlowShop& mirror, std::vector<int>& order, Random& random);

    int first = 0;
    std::span<int> blocks;
    std::vector<std::int32_t> head; ///< When the block before it leaves each station.
    std::vector<std::int32_t> tail; ///< The same for the block behind it, on the mirrored line.
};

} // namespace panelplan::flowshop
