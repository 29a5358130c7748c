#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// A bound on the makespan from one daily limit: what the days before some day cannot take enters on it or later.
[[nodiscard]] Minutes dailyBound(const Problem& problem, const VisitLimits& limits, int index);

} // namespace panelplan
