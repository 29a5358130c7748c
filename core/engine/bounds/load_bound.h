#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// A bound on the makespan from sharing out the work among the teams.
///
/// No team and no lane can be busy for longer than the makespan, less the time before its first job can start and
/// after its last must end. So for any weights that add up to 1, the makespan is at least the weighted sum of these
/// loads, with each station's work given to the team for which it counts least. The weights are searched for.
[[nodiscard]] Minutes loadBound(const Problem& problem, const VisitLimits& limits);

} // namespace panelplan
