#include "core/whatif/future.h"

#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/dispatcher.h"
#include "core/replan/replan.h"
#include "core/replan/stability.h"

namespace panelplan {

Future::Future(PlanPtr plan) : m_plan(std::move(plan)), m_rest(residualOf(*m_plan)), m_problem(m_rest.problem) {
    if (const auto& progress = m_plan->progress)
        m_problem = withStabilityPins(
            m_rest, runningLineOf({.project = m_plan->project, .baseline = m_plan, .progress = *progress}));
}

PlanPtr Future::planWith(const Schedule& schedule, const SearchOptions& options,
                         const std::optional<LineChange>& change) const {
    // The bound must hold for any order, so it is without the pins.
    const Problem open = change ? withChange(m_rest.problem, *change) : m_rest.problem;
    const Score bound = lowerBound(open);
    PlanOrigin origin{.objective = options.objective,
                      .seed = options.seed,
                      .lowerBound = m_rest.joined(bound).makespan,
                      .optimal = !isBetter(bound, scoreOf(open, schedule), options.objective)};
    if (!m_plan->progress)
        origin.asEntered = scoreOf(open, scheduleAsEntered(open));
    return makePlan(change ? withChange(m_plan->project, *change) : m_plan->project, m_rest.joined(schedule), origin,
                    m_plan->progress);
}

} // namespace panelplan
