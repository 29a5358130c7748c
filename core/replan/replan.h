#pragma once

#include "core/engine/search/run/search_run.h"
#include "core/plan/workspace.h"
#include "core/replan/running_line.h"

namespace panelplan {

/// If no plan is released, the records alone are the opening state. Throws like the function for a project.
[[nodiscard]] RunningLine runningLineOf(const Workspace& workspace);

/// Keeps the past of the workspace's baseline and optimizes the rest for its project. With no news the result is never
/// worse than the baseline. The observer sees full schedules and scores; `control.start` is not used.
/// Throws `Error` for an invalid project or for records that contradict each other.
[[nodiscard]] PlanPtr replan(const Workspace& workspace, const SearchOptions& options, SearchControl control = {});
[[nodiscard]] PlanPtr replan(const RunningLine& line, const SearchOptions& options, SearchControl control = {});

/// What Optimize does: replans a line that is under way, and else plans it whole. With `hybrid` and `milp` the result
/// is no worse than the workspace's plan, if that still keeps every rule.
[[nodiscard]] PlanPtr planWorkspace(const Workspace& workspace, const SearchOptions& options,
                                    SearchControl control = {});

/// What comes of carrying on with the baseline's order, lanes and teams, new blocks last. Throws like `replan`.
[[nodiscard]] PlanPtr carryOn(const Workspace& workspace);
[[nodiscard]] PlanPtr carryOn(const RunningLine& line);

/// The plan for a schedule that the observer of `replan` saw.
[[nodiscard]] PlanPtr replanPreview(const Workspace& workspace, Schedule schedule, const PlanOrigin& origin);

} // namespace panelplan
