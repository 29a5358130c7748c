#include "app/shell/search_task.h"

#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"
#include "core/replan/replan.h"
#include "core/solve/solve.h"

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
    if (!isUnderWay(m_workspace)) {
        const Problem problem = compile(m_workspace.project);
        m_asEntered = scoreOf(problem, scheduleAsEntered(problem));
    }
    return planWorkspace(m_workspace, m_options,
                         {std::move(stop), [this](const SearchProgress& progress) { m_feed.report(progress); }});
}

PlanPtr SearchTask::planOf(const SearchProgress& progress) const {
    PlanOrigin origin = originOf(m_options, {.lowerBound = progress.lowerBound, .seconds = progress.seconds});
    if (isUnderWay(m_workspace))
        return replanPreview(m_workspace, *progress.schedule, origin);
    origin.asEntered = m_asEntered;
    return makePlan(m_workspace.project, *progress.schedule, origin);
}

} // namespace panelplan
