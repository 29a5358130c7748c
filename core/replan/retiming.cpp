#include "core/replan/retiming.h"

#include "core/base/error.h"
#include "core/engine/timing/hold_back.h"
#include "core/project/layout.h"
#include "core/replan/residual.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

/// Refuses the changes that the past or a rule forbids.
class Wishes {
    Q_DECLARE_TR_FUNCTIONS(Replanning)

public:
    explicit Wishes(const Plan& plan)
        : m_plan(plan), m_records(recordsOf(plan)), m_past(plan.problem, plan.schedule, m_records) {}

    void requireOrder(std::span<const int> order) const {
        for (int position = 0; position < m_past.enteredCount(); ++position) {
            if (const int block = m_plan.schedule.order[position]; order[position] != block)
                throw Error(tr("%1 has already entered the line.").arg(m_plan.project.blocks[block].id));
        }
    }

    void requireTeam(int block, int station, int team) const {
        if (team == m_plan.schedule.at(block, station).team)
            return;
        const QString& id = m_plan.project.blocks[block].id;
        const QString& place = labelOf(m_plan.project.stations[station]);
        if (m_past.hasBegun(block, station))
            throw Error(tr("Work on %1 at %2 has already begun.").arg(id, place));
        if (const int pin = m_plan.problem.blocks[block].work[station].pinnedTeam; pin != kNoTeam)
            throw Error(tr("%1 at %2 is pinned to team %3.").arg(id, place, labelOf(m_plan.project.teams[pin])));
        if (std::ranges::count(m_plan.problem.teamsFor(block, station), team) == 0)
            throw Error(tr("That team is not qualified for %1 at %2.").arg(id, place));
    }

    void requireLane(int block, int station, int lane) const {
        const int planned = m_plan.schedule.at(block, station).lane;
        if (lane == planned)
            return;
        const QString& id = m_plan.project.blocks[block].id;
        const std::vector<LaneSet>& listed = m_plan.problem.blocks[block].lanes;
        if (m_past.hasArrived(block, station) || m_records.of(block, station).lane == planned)
            throw Error(tr("%1 has already taken lane %2.").arg(id, laneId(m_plan.project, station, planned)));
        if (!listed.empty() && !hasLane(listed[m_plan.problem.stations[station].section], lane))
            throw Error(tr("%1 may not take lane %2.").arg(id, laneId(m_plan.project, station, lane)));
        if (!hasLane(m_plan.problem.lanesFor(block, station), lane))
            throw Error(
                tr("No team that may work on %1 works in lane %2.").arg(id, laneId(m_plan.project, station, lane)));
    }

private:
    const Plan& m_plan;
    Records m_records;
    Past m_past;
};

/// Teams and merges keep their sequences, unless they do better by serving whichever block is ready first.
Schedule bestTimingOf(const Problem& problem, const Dispatch& dispatch, Objective objective) {
    const Schedule kept = timedFor(problem, dispatch, objective);
    const Schedule eager = timedFor(
        problem, {.order = dispatch.order, .teams = dispatch.teams, .lanes = dispatch.lanes, .turnsAreDelays = true},
        objective);
    return isBetter(scoreOf(problem, eager), scoreOf(problem, kept), objective) ? eager : kept;
}

} // namespace

PlanPtr retimed(const Plan& plan, std::span<const int> order, std::span<const int> teamsByVisit,
                std::span<const int> lanesByVisit) {
    const Wishes wishes(plan);
    wishes.requireOrder(order);
    Schedule wished = plan.schedule;
    wished.order.assign(order.begin(), order.end());
    for (int index = 0; index < std::ssize(wished.visits); ++index) {
        Visit& visit = wished.visits[index];
        visit.team = teamsByVisit[index];
        visit.lane = lanesByVisit.empty() ? visit.lane : lanesByVisit[index];
        wishes.requireTeam(index / wished.stationCount, index % wished.stationCount, visit.team);
        wishes.requireLane(index / wished.stationCount, index % wished.stationCount, visit.lane);
    }
    const Residual residual = residualOf(plan);
    PlanOrigin origin = plan.origin;
    Schedule schedule =
        residual.joined(bestTimingOf(residual.problem, dispatchOf(residual.remainderOf(wished)), origin.objective));
    origin.editedByHand = true;
    origin.optimal = origin.optimal && !isBetter(plan.score, scoreOf(plan.problem, schedule), origin.objective);
    return makePlan(plan.project, std::move(schedule), origin, plan.progress, plan.unknown);
}

} // namespace panelplan
