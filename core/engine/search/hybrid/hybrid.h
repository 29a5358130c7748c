#pragma once

#include "core/engine/search/pack/hybrid_parts.h"
#include "core/engine/search/run/search_run.h"

namespace panelplan {

/// The default search: a pack of wolves, each improved by annealing over order and staffing.
void runHybrid(SearchRun& run, const HybridParts& parts = {});

} // namespace panelplan
