#include "core/whatif/future.h"

#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/dispatcher.h"
#include "core/replan/replan.h"
#include "core/replan/stability.h"

namespace panelplan {

Future::Future(PlanPtr plan)
    : m_plan(std::move(plan)), m_project(m_plan->project), m_rest(residualOf(*m_plan)), m_problem(m_rest.problem) {
    if (const auto& progress = m_plan->progress)
        m_problem = withStabilityPins(
            m_rest, runningLineOf({.project = m_plan->project, .baseline = m_plan, .progress = *progress}));
}

Future Future::with(const LineChange& change) const {
    const Project project = withChange(m_project, change);
    if (change.reshapesLine()) {
        const RunningLine line =
            runningLineOf(project, baselineOf(*m_plan, project), m_plan->progress.value_or(Progress()));
        const PlanPtr carried = carryOn(line);
        return Future(m_plan->progress ? carried : makePlan(project, carried->schedule, carried->origin));
    }
    Future changed = *this;
    changed.m_project = project;
    changed.m_rest.problem = withChange(m_rest.problem, change);
    changed.m_problem = withChange(m_problem, change);
    return changed;
}

Score Future::judge(const Future& changed, const Schedule& schedule) const {
    const Score own = scoreOf(changed.m_problem, schedule);
    const std::optional<WorkCalendar>& longer = changed.m_plan->calendar;
    if (!m_plan->calendar || !longer || changed.m_project.calendar == m_project.calendar)
        return own;
    Score score{.breaches = own.breaches};
    for (const int block : schedule.order) {
        const QDateTime finish = longer->endTime(changed.m_rest.now + schedule.finishOf(block));
        score.addFinish(m_problem.blocks[block], m_plan->calendar->workingMinutes(finish) - m_rest.now);
    }
    return score;
}

PlanPtr Future::planWith(const Schedule& schedule, const SearchOptions& options) const {
    // The bound must hold for any order, so it is without the pins.
    const Problem& open = m_rest.problem;
    const Score bound = lowerBound(open);
    PlanOrigin origin{.objective = options.objective,
                      .seed = options.seed,
                      .lowerBound = m_rest.joined(bound).makespan,
                      .optimal = !isBetter(bound, scoreOf(open, schedule), options.objective)};
    if (!m_plan->progress)
        origin.asEntered = scoreOf(open, scheduleAsEntered(open));
    return makePlan(m_project, m_rest.joined(schedule), origin, m_plan->progress);
}

} // namespace panelplan
