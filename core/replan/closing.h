#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

/// The end of a period of a released plan, at the workspace's now.
struct Closing {
    PlanPtr week;            ///< What has happened, and the released plan carried on from there. It has every block.
    std::vector<int> blocks; ///< Those of `week` that have left the line, in their order of entry.
    /// Without them. What is left to plan is the same problem on the wall clock, though working hours may now count
    /// from a later start.
    Workspace workspace;
};

/// Throws like `carryOn`, and if no plan is released.
[[nodiscard]] Closing closeWeek(const Workspace& workspace);

} // namespace panelplan
