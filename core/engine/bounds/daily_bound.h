#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// A bound on the makespan from the daily limits: what the days before some day cannot take enters on it or later, and
/// must then pass each station.
[[nodiscard]] Minutes dailyBound(const Problem& problem, const VisitLimits& limits);

} // namespace panelplan
