#include "core/replan/hand_moves.h"

#include "core/base/error.h"
#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/dispatcher.h"
#include "core/plan/records.h"
#include "core/plan/wording.h"
#include "core/project/layout.h"
#include "core/project/validation.h"
#include "core/replan/retiming.h"

#include <QCoreApplication>
#include <QLocale>

#include <bit>

namespace panelplan {
namespace {

struct Moves {
    Q_DECLARE_TR_FUNCTIONS(Moves)
};

int placeOf(const Plan& plan, int block) {
    return static_cast<int>(std::ranges::find(plan.schedule.order, block) - plan.schedule.order.begin());
}

void requireFreePlace(const Plan& plan, int position) {
    const Block& block = plan.project.blocks[plan.schedule.order[position]];
    if (block.position)
        throw Error(Moves::tr("%1 is pinned to place %2.").arg(block.id, QLocale().toString(*block.position)));
}

void requireAfterKept(const Plan& plan, const std::vector<int>& order) {
    std::vector<bool> entered(order.size());
    for (const int block : order) {
        for (const int earlier : plan.problem.blocks[block].after) {
            if (!entered[earlier])
                throw Error(Moves::tr("%1 must come after %2.")
                                .arg(plan.project.blocks[block].id, plan.project.blocks[earlier].id));
        }
        entered[block] = true;
    }
}

/// Recorded work may have had a team that could not be chosen for it.
void pinTeam(Project& project, const Plan& plan, int block, int station) {
    const int team = plan.schedule.at(block, station).team;
    if (team != kNoTeam && std::ranges::count(plan.problem.teamsFor(block, station), team) > 0)
        project.blocks[block].teams.insert(project.stations[station].id, project.teams[team].id);
}

/// By visit: the plan's lanes, but this one for the block in the station's section.
std::vector<int> lanesWith(const Plan& plan, int block, int station, int lane) {
    const Problem& problem = plan.problem;
    std::vector<int> lanes = dispatchOf(plan.schedule).lanes;
    for (int other = 0; other < problem.stationCount(); ++other) {
        if (problem.stations[other].section == problem.stations[station].section)
            lanes[block * problem.stationCount() + other] = lane;
    }
    return lanes;
}

void addChange(QStringList& lines, Minutes change, const QString& less, const QString& more) {
    if (change != 0)
        lines << (change < 0 ? less : more).arg(durationText(std::abs(change)));
}

QString finishChange(const Plan& before, const Plan& after) {
    const QString finish = endText(after.score.makespan, after.calendar);
    const Minutes delay = after.score.makespan - before.score.makespan;
    if (delay == 0)
        return Moves::tr("Finish %1, unchanged").arg(finish);
    return (delay < 0 ? Moves::tr("Finish %1, %2 sooner") : Moves::tr("Finish %1, %2 later"))
        .arg(finish, durationText(std::abs(delay)));
}

/// Where priorities make a difference, the weighted figure comes first, since it decides.
QStringList latenessChanges(const Score& before, const Score& after) {
    QStringList lines;
    const Minutes lateness = after.tardiness - before.tardiness;
    if (const Minutes weighted = std::llround(after.weightedTardiness() - before.weightedTardiness());
        weighted != lateness)
        addChange(lines, weighted, Moves::tr("%1 less weighted lateness"), Moves::tr("%1 more weighted lateness"));
    addChange(lines, lateness, Moves::tr("%1 less lateness"), Moves::tr("%1 more lateness"));
    return lines;
}

enum class Pins { Added, Removed };

PlanPtr repinned(const Plan& plan, const Project& project, Pins pins) {
    PlanOrigin origin = plan.origin;
    if (pins == Pins::Removed) {
        // What was proven may have rested on the pins.
        origin.lowerBound = std::min(origin.lowerBound, lowerBound(compile(project)).makespan);
        origin.optimal = origin.objective == Objective::Makespan && origin.lowerBound == plan.score.makespan;
    }
    return makePlan(project, plan.schedule, origin, plan.progress, plan.unknown);
}

} // namespace

PlanPtr withBlockAt(const Plan& plan, int block, int position) {
    int place = placeOf(plan, block);
    requireFreePlace(plan, place);
    requireFreePlace(plan, position);
    std::vector<int> order = plan.schedule.order;
    const int step = position > place ? 1 : -1;
    for (int next = place + step; place != position; next += step) {
        if (!plan.project.blocks[order[next]].position) {
            std::swap(order[place], order[next]);
            place = next;
        }
    }
    requireAfterKept(plan, order);
    return retimed(plan, order, dispatchOf(plan.schedule).teams);
}

PlanPtr withJobGivenTo(const Plan& plan, int block, int station, int team) {
    const QString& stationName = labelOf(plan.project.stations[station]);
    if (!plan.problem.blocks[block].work[station].needsTeam)
        throw Error(Moves::tr("%1 needs no team at %2.").arg(plan.project.blocks[block].id, stationName));
    if (plan.problem.teams[team].efficiency[station] <= 0)
        throw Error(Moves::tr("Team %1 is not qualified for %2.").arg(labelOf(plan.project.teams[team]), stationName));
    std::vector<int> teams = dispatchOf(plan.schedule).teams;
    teams[block * plan.schedule.stationCount + station] = team;
    const Problem::Team& given = plan.problem.teams[team];
    const int section = plan.problem.stations[station].section;
    if (given.worksIn(section, plan.schedule.at(block, station).lane))
        return retimed(plan, plan.schedule.order, teams);
    const LaneSet lanes = given.lanes[section] & plan.problem.lanesFor(block, station);
    if (lanes == 0) {
        throw Error(Moves::tr("Team %1 works in no lane that %2 may take.")
                        .arg(labelOf(plan.project.teams[team]), plan.project.blocks[block].id));
    }
    return retimed(plan, plan.schedule.order, teams, lanesWith(plan, block, station, std::countr_zero(lanes)));
}

PlanPtr withBlockInLane(const Plan& plan, int block, int station, int lane) {
    return retimed(plan, plan.schedule.order, dispatchOf(plan.schedule).teams, lanesWith(plan, block, station, lane));
}

QStringList outcomeLines(const Plan& before, const Plan& after, Objective goal) {
    QStringList lines;
    if (after.score.breaches != before.score.breaches) {
        lines << Moves::tr("Breaches: %1 instead of %2")
                     .arg(QLocale().toString(after.score.breaches), QLocale().toString(before.score.breaches));
    }
    const QStringList lateness = latenessChanges(before.score, after.score);
    if (goal == Objective::Makespan)
        return lines << finishChange(before, after) << lateness;
    lines << (lateness.isEmpty() ? QStringList(Moves::tr("Lateness unchanged")) : lateness);
    if (goal == Objective::JustInTime) {
        addChange(lines, after.score.earliness - before.score.earliness, Moves::tr("%1 less earliness"),
                  Moves::tr("%1 more earliness"));
    }
    return lines << finishChange(before, after);
}

PlanPtr withPlacePinned(const Plan& plan, int block, bool pinned) {
    Project project = plan.project;
    project.blocks[block].position = pinned ? std::optional(placeOf(plan, block) + 1) : std::nullopt;
    return repinned(plan, project, pinned ? Pins::Added : Pins::Removed);
}

PlanPtr withTeamPinned(const Plan& plan, int block, int station, bool pinned) {
    Project project = plan.project;
    if (pinned)
        pinTeam(project, plan, block, station);
    else
        project.blocks[block].teams.remove(project.stations[station].id);
    return repinned(plan, project, pinned ? Pins::Added : Pins::Removed);
}

PlanPtr withAllPinnedUpTo(const Plan& plan, int block) {
    Project project = plan.project;
    for (int position = placeOf(plan, block); position >= 0; --position) {
        const int earlier = plan.schedule.order[position];
        project.blocks[earlier].position = position + 1;
        for (int station = 0; station < plan.problem.stationCount(); ++station)
            pinTeam(project, plan, earlier, station);
    }
    return repinned(plan, project, Pins::Added);
}

PlanPtr withoutPins(const Plan& plan) {
    Project project = plan.project;
    for (Block& block : project.blocks) {
        block.position.reset();
        block.teams.clear();
    }
    return repinned(plan, project, Pins::Removed);
}

bool hasPins(const Project& project) {
    return std::ranges::any_of(project.blocks,
                               [](const Block& block) { return block.position || !block.teams.isEmpty(); });
}

} // namespace panelplan
