#pragma once

#include "core/engine/search/flowshop/flow_shop.h"
#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {

/// For a problem whose lanes are each this flow shop. It must have more blocks than lanes.
[[nodiscard]] std::unique_ptr<LocalSearch> parallelLinesSearch(const SearchRun& run, flowshop::FlowShop line);

} // namespace panelplan::hybrid
