#include "app/optimize/search_task.h"

#include "core/model/validation.h"
#include "core/plan/checker.h"
#include "core/plan/solve.h"
#include "core/problem/timing.h"

namespace panelplan {

SearchOptions effectiveOptions(SearchOptions settings) {
    if (!settings.seconds && !settings.iterations)
        settings.seconds = kDefaultSeconds;
    return settings;
}

SearchTask::SearchTask(Workspace workspace)
    : m_workspace(std::move(workspace)), m_options(effectiveOptions(m_workspace.settings)),
      m_feed(m_options.objective) {}

PlanPtr SearchTask::run(std::stop_token stop) {
    SearchControl control{std::move(stop), [this](const SearchProgress& progress) { m_feed.report(progress); }};
    const Problem problem = compile(m_workspace.project);
    m_asEntered = scoreOf(problem, scheduleAsEntered(problem));
    // The paper's algorithms start as the paper says, so that their results can be compared.
    if (m_options.algorithm == Algorithm::Hybrid || m_options.algorithm == Algorithm::Milp)
        control.start = validStart(problem);
    return optimize(m_workspace.project, m_options, control);
}

PlanPtr SearchTask::planOf(const SearchProgress& progress) const {
    PlanOrigin origin = originOf(m_options, {.lowerBound = progress.lowerBound, .seconds = progress.seconds});
    origin.asEntered = m_asEntered;
    return makePlan(m_workspace.project, *progress.schedule, origin);
}

/// A plan that is out of date still counts if it keeps every rule, as after a new name or a pin where a block is.
std::shared_ptr<const Schedule> SearchTask::validStart(const Problem& problem) const {
    const PlanPtr& plan = m_workspace.plan;
    const bool fits = plan && plan->problem.blockCount() == problem.blockCount() &&
                      plan->problem.stationCount() == problem.stationCount() &&
                      plan->problem.teamCount() <= problem.teamCount();
    if (!fits || !brokenRules(m_workspace.project, problem, plan->schedule).isEmpty())
        return nullptr;
    return {plan, &plan->schedule};
}

} // namespace panelplan
