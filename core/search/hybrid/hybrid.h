#pragma once

#include "core/search/search_run.h"

namespace panelplan {

/// The default search: a pack of wolves, each improved by local search over order and staffing.
void runHybrid(SearchRun& run);

} // namespace panelplan
