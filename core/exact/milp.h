#pragma once

#include "core/engine/search/run/search_run.h"

#include <QByteArray>

namespace panelplan {

/// The problem's MILP in LP format. Throws `Error` with advice if it would be too large for a file.
[[nodiscard]] QByteArray milpFile(const Problem& problem, Objective objective);

/// A short `hybrid` search, and then `improveExactly`. Before either it throws `Error` with advice if cbc is missing
/// or the model is too large to be of use.
void runMilp(SearchRun& run);

/// Has cbc improve on the run's best schedule, which must exist, and marks it optimal once that is proven.
void improveExactly(SearchRun& run);

} // namespace panelplan
