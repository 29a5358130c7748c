#pragma once

#include "core/replan/running_line.h"

namespace panelplan {

/// The order in which the shop floor took the blocks.
struct EntryOrder {
    std::vector<int> order;    ///< The baseline's blocks, and new ones with a recorded start.
    std::vector<bool> offPlan; ///< By block: it is new or went ahead of others, so its planned times say nothing.
};

/// The baseline's order, except where the records show that a block went ahead. Being late alone changes nothing.
[[nodiscard]] EntryOrder entryOrderOf(const RunningLine& line);

} // namespace panelplan
