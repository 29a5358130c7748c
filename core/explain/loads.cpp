#include "core/explain/loads.h"

#include "core/explain/figure_table.h"
#include "core/explain/pauses.h"
#include "core/explain/waits.h"
#include "core/plan/records.h"
#include "core/plan/wording.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

void addVisit(StationLoad& load, const Visit& visit, const WaitTotals& waits, Minutes paused, Minutes queued) {
    load.work += visit.end - visit.start - paused;
    load.paused += paused;
    load.queued += queued;
    load.waitParts += waits.parts;
    load.waitTeam += waits.team;
    load.waitOther += waits.other;
    load.blocked += visit.leave - visit.end;
}

Minutes heldJustInTime(const Plan& plan) {
    Minutes held = 0;
    for (const CriticalStep& step : criticalPath(Waits(plan)))
        held += step.kind == CriticalStep::Kind::JustInTime ? step.interval.to - step.interval.from : 0;
    return held;
}

QString shareOf(Minutes part, Minutes whole) {
    return percentText(static_cast<double>(part) / static_cast<double>(std::max<Minutes>(1, whole)));
}

} // namespace

Loads loadsOf(const Plan& plan) {
    const Problem& problem = plan.problem;
    Loads loads;
    const Minutes finish = plan.score.makespan;
    for (const Problem::Station& station : problem.stations) {
        loads.stations.push_back({.available = station.lanes * finish});
        loads.lanes.emplace_back(station.lanes, StationLoad{.available = finish});
        loads.total.available += station.lanes * finish;
    }
    loads.teams.resize(problem.teams.size());
    loads.waitsForPart.resize(problem.parts.size());

    const Waits waits(plan);
    const Records records = recordsOf(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < problem.stationCount(); ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const WaitTotals totals = waits.totals(block, station);
            for (StationLoad* load : {&loads.lanes[station][visit.lane], &loads.stations[station], &loads.total})
                addVisit(*load, visit, totals, jobTimeOf(problem, visit, station).pause,
                         plan.schedule.queuedBefore(block, station));
            if (visit.team != kNoTeam) {
                const Interval stint = stintOf(problem, visit, station, records.of(block, station));
                loads.teams[visit.team].work += jobTimeOf(problem, visit, station, stint).work;
                ++loads.teams[visit.team].jobs;
            }
            for (const Wait& wait : waits.of(block, station)) {
                if (wait.cause == Wait::Cause::Parts)
                    loads.waitsForPart[wait.part] += wait.interval.to - wait.interval.from;
            }
        }
    }
    for (int team = 0; team < problem.teamCount(); ++team) {
        const Problem::Team& record = problem.teams[team];
        const Shifts* shifts = record.shifts ? &*record.shifts : nullptr;
        TeamLoad& load = loads.teams[team];
        load.available = Availability({}, {}, shifts).workedIn({0, finish});
        load.absent = load.available - Availability(record.absences, {}, shifts).workedIn({0, finish});
    }
    const CriticalMinutes critical = criticalMinutes(problem, criticalPath(waits));
    loads.limit = critical.largest();
    loads.limitMinutes = critical.of(loads.limit);
    return loads;
}

QString shareText(const Plan& plan, Minutes minutes) {
    return shareOf(minutes, plan.score.makespan);
}

QString loadText(const StationLoad& load) {
    return shareOf(load.work, load.available);
}

QString loadText(const TeamLoad& load) {
    return shareOf(load.work, load.available);
}

QString limitText(const Plan& plan, const Loads& loads) {
    if (plan.origin.objective == Objective::JustInTime && heldJustInTime(plan) > loads.limitMinutes)
        return QCoreApplication::translate("Loads",
                                           "The due dates set the finish: blocks are held back to be just in time.");
    const int index = loads.limit.index;
    const QString share = shareText(plan, loads.limitMinutes);
    switch (loads.limit.kind) {
    case Resource::Kind::Station:
        return QCoreApplication::translate("Loads", "Station %1 limits the line most: it holds %2 of the critical "
                                                    "path and works %3 of the time.")
            .arg(labelOf(plan.project.stations[index]), share, loadText(loads.stations[index]));
    case Resource::Kind::Team:
        return QCoreApplication::translate("Loads", "Team %1 limits the line most: it holds %2 of the critical path "
                                                    "and works %3 of the time.")
            .arg(labelOf(plan.project.teams[index]), share, loadText(loads.teams[index]));
    case Resource::Kind::Part:
        return QCoreApplication::translate("Loads", "The supply of %1 limits the line most: it holds %2 of the "
                                                    "critical path, and blocks wait %3 for it.")
            .arg(labelOf(plan.project.parts[index]), share, durationText(loads.waitsForPart[index]));
    case Resource::Kind::DailyLimit:
        return QCoreApplication::translate("Loads",
                                           "The rule “%1” limits the line most: it holds %2 of the critical path.")
            .arg(resourceText(plan.project, loads.limit), share);
    case Resource::Kind::None:
        break;
    }
    return {};
}

} // namespace panelplan
