#pragma once

#include "core/base/task_control.h"
#include "core/explain/critical_path.h"
#include "core/plan/workspace.h"

namespace panelplan {

/// The shares of runs for which the finish is reported.
inline constexpr std::array kReportedShares{0.5, 0.8, 0.95};

struct BlockRisk {
    int block = 0;
    std::optional<double> lateChance; ///< Empty without a due date.
    double meanDelay = 0;             ///< Of its end against the plan, in minutes.
    double meanLateness = 0;          ///< Against its due date, over the runs in which it is late.
    bool operator==(const BlockRisk&) const = default;
};

/// A resource's part in the runs' critical paths.
struct ResourceRisk {
    Resource resource;
    double criticalChance = 0; ///< How often it holds more of the path than any other resource.
    double pathShare = 0;      ///< How much of the path it holds, over all runs.
    bool operator==(const ResourceRisk&) const = default;
};

struct RiskReport {
    PlanPtr plan;
    RiskSettings settings;
    std::vector<Minutes> finishes;       ///< Sorted, one for each run: fewer than asked for if stopped, never none.
    std::vector<BlockRisk> blocks;       ///< Those still to finish, in the plan's order.
    std::vector<ResourceRisk> resources; ///< Those ever on the path, the most critical first.

    /// The time by which this share of the runs has finished.
    [[nodiscard]] Minutes finishAt(double share) const;
    /// The share of the runs that have finished by this time.
    [[nodiscard]] double chanceBy(Minutes time) const;
};

/// A Monte Carlo run of the plan's future. The result does not depend on `threads` (0 for all cores).
/// Throws `Error` for settings out of range.
[[nodiscard]] RiskReport assessRisk(const PlanPtr& plan, const RiskSettings& settings, int threads = 0,
                                    const TaskControl& control = {});

/// Both are measured on the same runs, none of which the search has seen.
struct RobustResult {
    RiskReport before;
    RiskReport after; ///< The same as `before` unless the 80 % finish is earlier.

    [[nodiscard]] Minutes gain() const;
};

/// Looks for a plan with an earlier 80 % finish. Stopping ends the search; its best plan is still measured.
[[nodiscard]] RobustResult makeRobust(const PlanPtr& plan, const RiskSettings& settings, const SearchOptions& options,
                                      const TaskControl& control = {});

} // namespace panelplan
