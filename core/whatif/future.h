#pragma once

#include "core/replan/residual.h"
#include "core/whatif/line_changes.h"

namespace panelplan {

/// What is still to come of a plan, which is all of it unless the line is running, for a search to vary.
class Future {
public:
    explicit Future(PlanPtr plan);

    /// With the pins of a running line's frozen period and of "change little".
    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Schedule& schedule() const { return m_rest.schedule; }

    /// The checked plan that keeps the past and goes on with a schedule of `problem()`, or of it with the change.
    [[nodiscard]] PlanPtr planWith(const Schedule& schedule, const SearchOptions& options,
                                   const std::optional<LineChange>& change = {}) const;

private:
    PlanPtr m_plan;
    Residual m_rest;
    Problem m_problem;
};

} // namespace panelplan
