#include "core/replan/replan.h"

#include "core/base/error.h"
#include "core/engine/bounds/lower_bound.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/timing/timetable.h"
#include "core/replan/history.h"
#include "core/replan/stability.h"
#include "core/solve/solve.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

struct Replanning {
    Q_DECLARE_TR_FUNCTIONS(Replanning)
};

/// Times an order with the teams of `model`, which serve their jobs in its sequence as far as the order allows.
Schedule timedLike(const Problem& problem, const std::vector<int>& order, const Schedule& model) {
    Timetable timetable(problem);
    Schedule draft = timetable.firstComeFirstServed(order, dispatchOf(model).teams);
    std::vector<Minutes> vacated(problem.stations.size());
    for (const int block : order) {
        Minutes time = 0;
        for (int station = 0; station < problem.stationCount(); ++station) {
            time = std::max(time, vacated[station]);
            if (station > 0)
                vacated[station - 1] = time;
            time = std::max(time, model.at(block, station).start);
            draft.at(block, station).start = vacated[station] = time;
        }
    }
    return timetable.follow(dispatchOf(draft));
}

/// The same, unless teams do better by serving whichever job is ready first.
Schedule bestTimingOf(const Problem& problem, const std::vector<int>& order, const Schedule& model,
                      Objective objective) {
    Schedule alike = timedLike(problem, order, model);
    Timetable timetable(problem);
    const Schedule& eager = timetable.firstComeFirstServed(order, dispatchOf(alike).teams);
    return isBetter(timetable.score(), scoreOf(problem, alike), objective) ? eager : alike;
}

/// What is left to do, with the baseline carried on as its schedule.
Residual residualOf(const RunningLine& line) {
    const History history = historyOf(line);
    if (!history.contradictions.isEmpty()) {
        QStringList lines{Replanning::tr("What was recorded cannot all be true:")};
        for (const Contradiction& contradiction : history.contradictions.mid(0, 20))
            lines << contradiction.message;
        throw Error(lines.join(u'\n'));
    }
    Residual residual = residualOf(line.problem, line.records, history.schedule);
    const OrderRules rules(residual.problem);
    if (const std::optional<int> stuck = rules.unplaceableBlock()) {
        throw Error(Replanning::tr("Behind the blocks that have entered the line, no order keeps the pins and the "
                                   "\"after\" of %1. Move or remove a pin.")
                        .arg(line.project.blocks[residual.blocks[*stuck]].id));
    }
    const std::vector<int> order = rules.repaired(residual.schedule.order);
    residual.schedule = timedLike(residual.problem, order, residual.remainderOf(line.baseline.schedule));
    return residual;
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

bool isLate(const BufferRecords& buffer, Minutes now) {
    return !buffer.stopped.empty() && buffer.stopped.back().to > now;
}

bool hasLateParts(const Records& records) {
    return std::ranges::any_of(records.buffers, [&](const auto& entry) { return isLate(entry.second, records.now); });
}

/// A bound that holds for any order. The search's own does not once pins are added or stock is set aside.
Score openBound(const Residual& residual, const Records& records) {
    Problem open = residual.problem;
    for (int part = 0; part < open.partCount(); ++part) {
        if (isLate(records.ofPart(residual.parts[part]), records.now))
            open.parts[part].stock = open.parts[part].capacity;
    }
    return lowerBound(open);
}

} // namespace

bool isUnderWay(const Workspace& workspace) {
    return workspace.baseline && (workspace.baseline->progress || workspace.progress != Progress());
}

RunningLine runningLineOf(const Workspace& workspace) {
    if (!workspace.baseline)
        throw Error(Replanning::tr("No plan has been released yet."));
    return runningLineOf(workspace.project, baselineOf(*workspace.baseline, workspace.project), workspace.progress);
}

PlanPtr replan(const Workspace& workspace, const SearchOptions& options, SearchControl control) {
    return replan(runningLineOf(workspace), options, std::move(control));
}

PlanPtr replan(const RunningLine& line, const SearchOptions& options, SearchControl control) {
    const Residual residual = residualOf(line);
    const Problem problem = withStabilityPins(residual, line);
    std::optional<Score> bound;
    if (hasLateParts(line.records) || problem != residual.problem)
        bound = openBound(residual, line.records);
    control.start = std::make_shared<const Schedule>(residual.schedule);
    control.observer = joiningObserver(residual, options.objective, bound, std::move(control.observer));
    SearchResult result = solve(problem, options, std::move(control));

    Schedule schedule = residual.joined(result.schedule);
    if (hasLateParts(line.records)) {
        // The stock in hand goes to the blocks that now come first.
        const Residual exact = residualOf(line.problem, line.records, schedule);
        schedule = exact.joined(Timetable(exact.problem).follow(dispatchOf(exact.schedule)));
    }
    result.lowerBound = residual.joined(bound.value_or(result.lowerBound));
    if (bound)
        result.optimal = !isBetter(result.lowerBound, scoreOf(line.problem, schedule), options.objective);
    return makePlan(line.project, std::move(schedule), originOf(options, result), line.progress);
}

PlanPtr carryOn(const Workspace& workspace) {
    return carryOn(runningLineOf(workspace));
}

PlanPtr carryOn(const RunningLine& line) {
    const Residual residual = residualOf(line);
    const Score bound = residual.joined(openBound(residual, line.records));
    return makePlan(line.project, residual.joined(residual.schedule), {.lowerBound = bound.makespan}, line.progress);
}

PlanPtr replanPreview(const Workspace& workspace, Schedule schedule, const PlanOrigin& origin) {
    return makePlan(workspace.project, std::move(schedule), origin, workspace.progress);
}

PlanPtr retimed(const Plan& plan, std::span<const int> order, std::span<const int> teamsByVisit) {
    const Records records = recordsOf(plan);
    const Past past(plan.schedule, records);
    Schedule wished = plan.schedule;
    wished.order.assign(order.begin(), order.end());
    for (int position = 0; position < past.enteredCount(); ++position) {
        if (const int block = plan.schedule.order[position]; order[position] != block)
            throw Error(Replanning::tr("%1 has already entered the line.").arg(plan.project.blocks[block].id));
    }
    for (int index = 0; index < std::ssize(wished.visits); ++index) {
        const int team = teamsByVisit[index];
        if (std::exchange(wished.visits[index].team, team) == team)
            continue;
        const int block = index / wished.stationCount;
        const int station = index % wished.stationCount;
        const QString& id = plan.project.blocks[block].id;
        const QString& place = labelOf(plan.project.stations[station]);
        if (past.hasBegun(block, station))
            throw Error(Replanning::tr("Work on %1 at %2 has already begun.").arg(id, place));
        if (const int pin = plan.problem.blocks[block].work[station].pinnedTeam; pin != kNoTeam)
            throw Error(
                Replanning::tr("%1 at %2 is pinned to team %3.").arg(id, place, labelOf(plan.project.teams[pin])));
        if (std::ranges::count(plan.problem.teamsFor(block, station), team) == 0)
            throw Error(Replanning::tr("That team is not qualified for %1 at %2.").arg(id, place));
    }
    const Residual residual = residualOf(plan.problem, records, wished);
    Schedule schedule = residual.joined(
        bestTimingOf(residual.problem, residual.schedule.order, residual.schedule, plan.origin.objective));
    PlanOrigin origin = plan.origin;
    origin.editedByHand = true;
    origin.optimal = origin.optimal && !isBetter(plan.score, scoreOf(plan.problem, schedule), origin.objective);
    return makePlan(plan.project, std::move(schedule), origin, plan.progress, plan.unknown);
}

} // namespace panelplan
