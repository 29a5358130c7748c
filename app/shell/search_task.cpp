#include "app/shell/search_task.h"

#include "core/engine/timing/timetable.h"
#include "core/plan/checker.h"
#include "core/project/validation.h"
#include "core/replan/replan.h"
#include "core/solve/solve.h"

namespace panelplan {
namespace {

/// Whether two plans of a running line have the same data, the same news and the same past.
bool areAlternatives(const Plan& one, const Plan& other) {
    const auto agree = [now = one.now](const Visit& first, const Visit& second) {
        return std::min(first.start, second.start) >= now || (first.start == second.start && first.team == second.team);
    };
    return one.project == other.project && one.progress == other.progress &&
           std::ranges::equal(one.schedule.visits, other.schedule.visits, agree);
}

} // namespace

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
    // The paper's algorithms start as the paper says, so that their results can be compared.
    const bool improves = m_options.algorithm == Algorithm::Hybrid || m_options.algorithm == Algorithm::Milp;
    if (isUnderWay(m_workspace)) {
        const PlanPtr found = replan(m_workspace, m_options, control);
        const PlanPtr& held = m_workspace.plan;
        const bool keeps = improves && held && areAlternatives(*held, *found) &&
                           isBetter(held->score, found->score, m_options.objective);
        return keeps ? held : found;
    }
    const Problem problem = compile(m_workspace.project);
    m_asEntered = scoreOf(problem, scheduleAsEntered(problem));
    if (improves)
        control.start = validStart(problem);
    return optimize(m_workspace.project, m_options, control);
}

PlanPtr SearchTask::planOf(const SearchProgress& progress) const {
    PlanOrigin origin = originOf(m_options, {.lowerBound = progress.lowerBound, .seconds = progress.seconds});
    if (isUnderWay(m_workspace))
        return replanPreview(m_workspace, *progress.schedule, origin);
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
