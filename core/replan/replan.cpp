#include "core/replan/replan.h"

#include "core/base/error.h"
#include "core/engine/bounds/lower_bound.h"
#include "core/engine/check/checker.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/timing/hold_back.h"
#include "core/plan/broken_rules.h"
#include "core/plan/release.h"
#include "core/project/rows_by_id.h"
#include "core/project/validation.h"
#include "core/replan/history.h"
#include "core/replan/opening.h"
#include "core/replan/stability.h"
#include "core/solve/solve.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

struct Replanning {
    Q_DECLARE_TR_FUNCTIONS(Replanning)
};

/// Whether the past went as planned, and the rest of the baseline keeps today's rules.
bool stillHolds(const RunningLine& line, const Schedule& history) {
    const Schedule& planned = line.baseline.schedule;
    const auto pastOf = [now = line.records.now](const Visit& visit) {
        return Visit{visit.start < now ? visit.team : kNoTeam,
                     std::min(visit.arrive, now),
                     std::min(visit.start, now),
                     std::min(visit.end, now),
                     std::min(visit.leave, now),
                     visit.arrive < now ? visit.lane : 0};
    };
    return planned.order == history.order && std::ranges::equal(planned.visits, history.visits, {}, pastOf, pastOf) &&
           faultsOf(line.problem, planned, line.records).empty();
}

/// The baseline's decisions for what is left. A block without a lane in it takes the one that is free first.
Dispatch carriedOn(const RunningLine& line, const Residual& residual) {
    Schedule planned = line.baseline.schedule;
    for (int index = 0; index < std::ssize(planned.visits); ++index) {
        if (line.baseline.isOpening || !line.baseline.knows[index / planned.stationCount])
            planned.visits[index].lane = kAnyLane;
    }
    for (const auto& [visit, lane] : line.baseline.lostLanes)
        planned.at(visit.block, visit.station).lane = kAnyLane;
    return dispatchOf(residual.remainderOf(planned));
}

/// What is left to do, with the baseline carried on as its schedule.
Residual residualOf(const RunningLine& line, Objective objective) {
    const History history = historyOf(line);
    requireTrueRecords(history, line.project);
    const bool holds = stillHolds(line, history.schedule);
    Residual residual = residualOf(line.problem, line.records, holds ? line.baseline.schedule : history.schedule);
    const OrderRules rules(residual.problem);
    if (const std::optional<int> stuck = rules.unplaceableBlock()) {
        throw Error(Replanning::tr("Behind the blocks that have entered the line, no order keeps the pins and the "
                                   "\"after\" of %1. Move or remove a pin.")
                        .arg(line.project.blocks[residual.blocks[*stuck]].id));
    }
    Dispatch dispatch = carriedOn(line, residual);
    dispatch.order = rules.repaired(residual.schedule.order);
    Schedule timed = timedFor(residual.problem, dispatch, objective);
    if (!holds || isBetter(scoreOf(residual.problem, timed), scoreOf(residual.problem, residual.schedule), objective))
        residual.schedule = std::move(timed);
    return residual;
}

/// Whether two plans of a running line have the same data, the same news and the same past.
bool areAlternatives(const Plan& one, const Plan& other) {
    const auto agree = [now = one.now](const Visit& first, const Visit& second) {
        return (std::min(first.start, second.start) >= now ||
                (first.start == second.start && first.team == second.team)) &&
               (std::min(first.arrive, second.arrive) >= now ||
                (first.arrive == second.arrive && first.lane == second.lane));
    };
    return one.project == other.project && one.progress == other.progress &&
           std::ranges::equal(one.schedule.visits, other.schedule.visits, agree);
}

/// Lets the observer of a search on the residual problem see whole plans.
SearchObserver joiningObserver(const Residual& residual, Objective objective, std::optional<Score> bound,
                               SearchObserver observer) {
    if (!observer)
        return {};
    return [&residual, objective, bound, observer = std::move(observer), seen = std::shared_ptr<const Schedule>(),
            whole = std::shared_ptr<const Schedule>()](SearchProgress progress) mutable {
        if (progress.schedule != seen) {
            seen = progress.schedule;
            whole = std::make_shared<const Schedule>(residual.joined(*seen));
        }
        progress.schedule = whole;
        progress.packMean += static_cast<double>(primary(residual.joined(Score()), objective));
        progress.best = residual.joined(progress.best);
        progress.lowerBound = residual.joined(bound.value_or(progress.lowerBound));
        observer(progress);
    };
}

/// A settled plan also has the blocks that are new since the release, which the shop floor knows nothing of.
void forgetUnreleased(Baseline& settled, const Plan& released, const Project& project) {
    const QHash<QString, int> known = rowsById(released.project.blocks);
    Schedule& schedule = settled.schedule;
    std::erase_if(schedule.order, [&](int block) {
        if (known.contains(project.blocks[block].id) || schedule.stationCount == 0 ||
            schedule.at(block, 0).arrive < settled.now)
            return false;
        settled.knows[block] = false;
        std::fill_n(&schedule.at(block, 0), schedule.stationCount, Visit());
        return true;
    });
}

} // namespace

RunningLine runningLineOf(const Workspace& workspace) {
    const PlanPtr followed = followedPlanOf(workspace);
    if (!followed) {
        RunningLine line = openingLineOf(workspace.project, workspace.progress);
        line.baseline.objective = workspace.settings.objective;
        return line;
    }
    Baseline baseline = baselineOf(*followed, workspace.project);
    if (followed != workspace.baseline)
        forgetUnreleased(baseline, *workspace.baseline, workspace.project);
    return runningLineOf(workspace.project, std::move(baseline), workspace.progress);
}

PlanPtr replan(const Workspace& workspace, const SearchOptions& options, SearchControl control) {
    return replan(runningLineOf(workspace), options, std::move(control));
}

PlanPtr replan(const RunningLine& line, const SearchOptions& options, SearchControl control) {
    const Residual residual = residualOf(line, options.objective);
    const Problem problem = withStabilityPins(residual, line);
    std::optional<Score> bound;
    // The search's own bound does not hold for every order once pins are added.
    if (problem != residual.problem)
        bound = lowerBound(residual.problem);
    control.start = std::make_shared<const Schedule>(residual.schedule);
    control.observer = joiningObserver(residual, options.objective, bound, std::move(control.observer));
    SearchResult result = solve(problem, options, std::move(control));

    Schedule schedule = residual.joined(result.schedule);
    result.lowerBound = residual.joined(bound.value_or(result.lowerBound));
    if (bound)
        result.optimal = !isBetter(result.lowerBound, scoreOf(line.problem, schedule), options.objective);
    return makePlan(line.project, std::move(schedule), originOf(options, result), line.progress);
}

PlanPtr planWorkspace(const Workspace& workspace, const SearchOptions& options, SearchControl control) {
    // The paper's algorithms start as the paper says, so that their results can be compared.
    const bool improves = options.algorithm == Algorithm::Hybrid || options.algorithm == Algorithm::Milp;
    const PlanPtr held = improves ? workspace.plan : nullptr;
    if (isUnderWay(workspace)) {
        const PlanPtr found = replan(workspace, options, std::move(control));
        return held && areAlternatives(*held, *found) && isBetter(held->score, found->score, options.objective) ? held
                                                                                                                : found;
    }
    // A plan that is out of date still counts if it keeps every rule, as after a new name or a pin where a block is.
    if (held && brokenRules(workspace.project, compile(workspace.project), held->schedule).isEmpty())
        control.start = {held, &held->schedule};
    return optimize(workspace.project, options, std::move(control));
}

PlanPtr carryOn(const Workspace& workspace) {
    const PlanPtr followed = followedPlanOf(workspace);
    return followed && followed->progress && isCurrent(followed, workspace.project, workspace)
               ? followed
               : carryOn(runningLineOf(workspace));
}

PlanPtr carryOn(const RunningLine& line) {
    const Residual residual = residualOf(line, line.baseline.objective);
    const Score bound = residual.joined(lowerBound(residual.problem));
    return makePlan(line.project, residual.joined(residual.schedule),
                    {.objective = line.baseline.objective, .lowerBound = bound.makespan}, line.progress);
}

PlanPtr replanPreview(const Workspace& workspace, Schedule schedule, const PlanOrigin& origin) {
    return makePlan(workspace.project, std::move(schedule), origin, workspace.progress);
}

} // namespace panelplan
