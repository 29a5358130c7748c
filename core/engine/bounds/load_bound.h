#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// Raises a true bound on the makespan by sharing out the work among the teams.
///
/// The makespan is at least the load of each station and each team: its work, and the time in which it cannot work. So
/// for any weights that add up to 1, it is at least the weighted sum of the loads, with each station's work given to
/// the team for which it counts least. The weights are searched for.
[[nodiscard]] Minutes loadBound(const Problem& problem, const VisitLimits& limits, Minutes known);

} // namespace panelplan
