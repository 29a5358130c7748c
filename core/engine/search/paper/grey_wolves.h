#pragma once

#include "core/engine/search/paper/position_update.h"
#include "core/engine/search/run/search_run.h"

namespace panelplan::paper {

/// The grey wolf optimizer with the given ingredients: all of them make `igwo`, none makes `gwo`.
void runGreyWolves(SearchRun& run, const Ingredients& ingredients);

} // namespace panelplan::paper
