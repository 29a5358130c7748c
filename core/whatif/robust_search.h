#pragma once

#include "core/base/task_control.h"
#include "core/plan/workspace.h"

namespace panelplan {

/// The share of runs whose finish the robust option makes early.
constexpr double kRobustShare = 0.8;

/// Anneals a valid schedule toward an early finish at `kRobustShare`, and returns the best that it finds or the
/// schedule itself. It never sees `RunSet::Report`. Breaches do not grow, nor the lateness and earliness that the
/// objective counts. Of the options it reads the objective, limits, seed and threads; with iterations alone, threads
/// change nothing.
[[nodiscard]] Schedule searchRobust(const Problem& problem, const Schedule& start, const RiskSettings& settings,
                                    const SearchOptions& options, const TaskControl& control);

} // namespace panelplan
