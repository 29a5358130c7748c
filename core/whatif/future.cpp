#include "core/whatif/future.h"

#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/timetable.h"
#include "core/replan/replan.h"
#include "core/replan/stability.h"

#include <algorithm>

namespace panelplan {

Future::Future(PlanPtr plan) : m_plan(std::move(plan)), m_rest(residualOf(*m_plan)), m_problem(m_rest.problem) {
    if (const auto& progress = m_plan->progress)
        m_problem = withStabilityPins(
            m_rest, runningLineOf({.project = m_plan->project, .baseline = m_plan, .progress = *progress}));
    const Records records = recordsOf(*m_plan);
    for (int part = 0; part < m_plan->problem.partCount(); ++part) {
        const std::vector<Interval>& stopped = records.ofPart(part).stopped;
        if (stopped.empty() || stopped.back().to <= records.now)
            m_variableParts.push_back(part);
    }
}

PlanPtr Future::planWith(const Schedule& schedule, const SearchOptions& options,
                         const std::optional<LineChange>& change) const {
    // The bound must hold for any order, so it has neither the pins nor the stock that is set aside.
    Problem open = change ? withChange(m_rest.problem, *change) : m_rest.problem;
    for (int part = 0; part < open.partCount(); ++part) {
        if (!std::ranges::binary_search(m_variableParts, part))
            open.parts[part].stock = open.parts[part].capacity;
    }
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
