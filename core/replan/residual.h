#pragma once

#include "core/plan/records.h"

namespace panelplan {

/// What is left to do on a running line, as an ordinary problem whose time 0 is `now`. Finished blocks are left out.
/// Stations, teams and parts keep their indexes.
/// For a plan without a past it is the plan's own problem and schedule.
struct Residual {
    Problem problem;
    Schedule schedule;       ///< Of `problem`: the remainder of the plan.
    std::vector<int> blocks; ///< For each block of `problem`, its index in the project; ascending.
    Minutes now = 0;
    /// In the project's indexes and times, `kNever` for what is still to come. Its order holds the blocks that have
    /// entered.
    Schedule past;
    Score sunk; ///< Of the finished blocks, with the lateness and the breaches that `problem` no longer counts.

    /// A schedule of the whole project from now on, in the indexes and times of `problem`. It need not be valid.
    [[nodiscard]] Schedule remainderOf(const Schedule& whole) const;
    /// A schedule of `problem`, joined to the past.
    [[nodiscard]] Schedule joined(const Schedule& rest) const;
    /// A score of `problem`, or a bound on it, as one of the whole plan.
    [[nodiscard]] Score joined(const Score& rest) const;
};

[[nodiscard]] Residual residualOf(const Plan& plan);

/// The same for a schedule of which only the past is sure.
[[nodiscard]] Residual residualOf(const Problem& problem, const Records& records, const Schedule& known);

} // namespace panelplan
