#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/search/flowshop/flow_shop.h"

namespace panelplan::hybrid {

/// The line without its teams, for a beam search: each station works at the mean pace that it has in the schedule.
/// Empty if there is no work.
[[nodiscard]] std::optional<flowshop::FlowShop> flowShopApproximationOf(const Problem& problem,
                                                                        const Schedule& schedule);

} // namespace panelplan::hybrid
