#include "core/explain/loads.h"

#include "core/explain/waits.h"
#include "core/plan/records.h"
#include "core/plan/wording.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

void addVisit(StationLoad& load, const Visit& visit, const WaitTotals& waits) {
    load.work += visit.end - visit.start;
    load.waitParts += waits.parts;
    load.waitTeam += waits.team;
    load.waitOther += waits.other;
    load.blocked += visit.leave - visit.end;
}

} // namespace

Loads loadsOf(const Plan& plan) {
    const Problem& problem = plan.problem;
    Loads loads;
    loads.stations.resize(problem.stations.size());
    loads.teams.resize(problem.teams.size());
    loads.waitsForPart.resize(problem.parts.size());

    const Waits waits(plan);
    const Records records = recordsOf(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < problem.stationCount(); ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const WaitTotals totals = waits.totals(block, station);
            addVisit(loads.stations[station], visit, totals);
            addVisit(loads.total, visit, totals);
            if (visit.team != kNoTeam) {
                const Interval stint = stintOf(problem, visit, station, records.of(block, station));
                loads.teams[visit.team].work += stint.to - stint.from;
                ++loads.teams[visit.team].jobs;
            }
            for (const Wait& wait : waits.of(block, station)) {
                if (wait.cause == Wait::Cause::Parts)
                    loads.waitsForPart[wait.part] += wait.interval.to - wait.interval.from;
            }
        }
    }
    const Minutes finish = plan.score.makespan;
    for (int team = 0; team < problem.teamCount(); ++team) {
        for (const Interval& absence : problem.teams[team].absences)
            loads.teams[team].absent += std::min(absence.to, finish) - std::min(absence.from, finish);
    }
    const CriticalMinutes critical = criticalMinutes(problem, criticalPath(waits));
    loads.limit = critical.largest();
    loads.limitMinutes = critical.of(loads.limit);
    return loads;
}

QString shareText(const Plan& plan, Minutes minutes) {
    const double share = static_cast<double>(minutes) / static_cast<double>(std::max<Minutes>(1, plan.score.makespan));
    return QCoreApplication::translate("Loads", "%1 %").arg(QLocale().toString(100 * share, 'f', 0));
}

QString limitText(const Plan& plan, const Loads& loads) {
    const int index = loads.limit.index;
    const QString share = shareText(plan, loads.limitMinutes);
    switch (loads.limit.kind) {
    case Resource::Kind::Station:
        return QCoreApplication::translate("Loads", "Station %1 limits the line most: it holds %2 of the critical "
                                                    "path and works %3 of the time.")
            .arg(labelOf(plan.project.stations[index]), share, shareText(plan, loads.stations[index].work));
    case Resource::Kind::Team:
        return QCoreApplication::translate("Loads", "Team %1 limits the line most: it holds %2 of the critical path "
                                                    "and works %3 of the time.")
            .arg(labelOf(plan.project.teams[index]), share, shareText(plan, loads.teams[index].work));
    case Resource::Kind::Part:
        return QCoreApplication::translate("Loads", "The supply of %1 limits the line most: it holds %2 of the "
                                                    "critical path, and blocks wait %3 for it.")
            .arg(labelOf(plan.project.parts[index]), share, durationText(loads.waitsForPart[index]));
    case Resource::Kind::None:
        break;
    }
    return {};
}

} // namespace panelplan
