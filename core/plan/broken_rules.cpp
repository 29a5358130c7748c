#include "core/plan/broken_rules.h"

#include "core/engine/check/checker.h"
#include "core/project/rules.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

class FaultWording {
    Q_DECLARE_TR_FUNCTIONS(Checker)

public:
    static QString of(const Fault& fault, const Project& project) {
        const auto id = [&](VisitRef visit) { return project.blocks[visit.block].id; };
        const auto place = [&](VisitRef visit) { return labelOf(project.stations[visit.station]); };
        const auto team = [&] { return labelOf(project.teams[fault.subject]); };
        const VisitRef at = fault.visit;
        switch (fault.kind) {
            using enum Fault::Kind;
        case Incomplete:
            break;
        case After:
            return tr("%1 must come after %2.").arg(id(at), id(fault.other));
        case Position:
            return tr("%1 is pinned to position %2.").arg(id(at), QString::number(*project.blocks[at.block].position));
        case TimesOutOfOrder:
            return tr("%1 at %2: arrival, start, end and leaving are not in this order.").arg(id(at), place(at));
        case Release:
            return tr("%1 enters the line before its release.").arg(id(at));
        case Gap:
            return tr("%1 leaves %2 at another time than it reaches %3.")
                .arg(id(at), place({at.block, at.station - 1}), place(at));
        case Occupied:
            return tr("%1 reaches %2 before %3 has left it.").arg(id(at), place(at), id(fault.other));
        case Unqualified:
            return tr("%1 at %2 has no team that is qualified there.").arg(id(at), place(at));
        case PinnedTeam:
            return tr("%1 at %2 is pinned to team %3.").arg(id(at), place(at), team());
        case Absent:
            return tr("%1 at %2: team %3 is absent.").arg(id(at), place(at), team());
        case Outage:
            return tr("%1 at %2: the station is out of service.").arg(id(at), place(at));
        case Length:
            return tr("%1 at %2 lasts %3 min, not %4.")
                .arg(id(at), place(at), QString::number(fault.worked), QString::number(fault.needed));
        case Record:
            return tr("%1 at %2 differs from what was recorded.").arg(id(at), place(at));
        case TeamClash:
            return tr("Team %1 works on %2 at %3 and on %4 at %5 at once.")
                .arg(team(), id(at), place(at), id(fault.other), place(fault.other));
        case Lane:
            return tr("%1 may not take the lane that it has at %2.").arg(id(at), place(at));
        case LaneChange:
            return tr("%1 changes lanes on its way to %2.").arg(id(at), place(at));
        case EntryOrder:
            return tr("%1 is listed behind %2 but enters before it.").arg(id(at), id(fault.other));
        case Crowded:
            return tr("%1 finds no free waiting place in front of %2.").arg(id(at), place(at));
        case NeedlessTeam:
            return tr("%1 at %2 takes no team.").arg(id(at), place(at));
        case TeamLane:
            return tr("%1 at %2: team %3 does not work in that lane.").arg(id(at), place(at), team());
        case OffShift:
            return tr("%1 at %2 begins or ends while team %3 is off shift.").arg(id(at), place(at), team());
        case Daily:
            return tr("%1 enters on a day that is full by the rule “%2”.")
                .arg(id(at), ruleText(project.rules[fault.subject]));
        case Parts:
            return tr("%1 at %2 starts before its parts (%3) are there.")
                .arg(id(at), place(at), labelOf(project.parts[fault.subject]));
        }
        return tr("The plan must hold each block at each station exactly once.");
    }
};

} // namespace

QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule,
                        const Records& records) {
    QStringList lines;
    for (const Fault& fault : faultsOf(problem, schedule, records))
        lines << FaultWording::of(fault, project);
    return lines;
}

} // namespace panelplan
