#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// Raises a true bound on the makespan by branch and bound over the first and last blocks of each `RelaxedSection`.
/// The effort is fixed. It sees what blocking and parts cost while the line fills and empties, and on a line of about
/// ten blocks all that they cost.
[[nodiscard]] Minutes orderBound(const Problem& problem, const VisitLimits& limits, Minutes known);

} // namespace panelplan
