#pragma once

#include "core/replan/residual.h"
#include "core/whatif/line_changes.h"

namespace panelplan {

/// What is still to come of a plan, which is all of it unless the line is running, for a search to vary.
class Future {
public:
    explicit Future(PlanPtr plan);

    /// The same future on the changed line. Throws `Error` if the change leaves no valid project.
    [[nodiscard]] Future with(const LineChange& change) const;

    /// With the pins of a running line's frozen period and of "change little".
    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Schedule& schedule() const { return m_rest.schedule; }
    [[nodiscard]] const Residual& rest() const { return m_rest; }

    /// The score of a changed future's schedule. Where that has overtime, its blocks count as ending when they do on
    /// the wall clock.
    [[nodiscard]] Score judge(const Future& changed, const Schedule& schedule) const;

    /// The checked plan that keeps the past and goes on with a schedule of `problem()`.
    [[nodiscard]] PlanPtr planWith(const Schedule& schedule, const SearchOptions& options) const;

private:
    PlanPtr m_plan;
    Project m_project; ///< The plan's, with any change to parts and teams; like the next two.
    Residual m_rest;
    Problem m_problem;
};

} // namespace panelplan
