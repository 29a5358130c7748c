#include "core/replan/history.h"

#include "core/base/error.h"
#include "core/replan/replay.h"
#include "core/replan/route_search.h"
#include "core/replan/teams_at_now.h"

#include <QCoreApplication>

namespace panelplan {

History historyOf(const RunningLine& line) {
    History history{openSchedule(line.problem, line.baseline.schedule.order), faultyRecords(line)};
    if (history.contradictions.isEmpty() && line.problem.stationCount() > 0) {
        const Routes routes = routesTrueToRecords(line, routesOf(line));
        std::vector<Deadlines> deadlines = deadlinesOf(line, routes, history.contradictions);
        if (history.contradictions.isEmpty()) {
            history.schedule = replayed(line, routes, std::move(deadlines));
            settleTeamsAtNow(line, history.schedule);
            history.contradictions = staffingClashes(line, history.schedule) + layoutClashes(line, history.schedule);
        }
    }
    std::vector<bool> isListed(line.problem.blocks.size());
    for (const int block : history.schedule.order)
        isListed[block] = true;
    for (int block = 0; block < line.problem.blockCount(); ++block) {
        if (!isListed[block])
            history.schedule.order.push_back(block);
    }
    return history;
}

void requireTrueRecords(const History& history, const Project& project, const JobSources& sources) {
    constexpr qsizetype kContradictionsShown = 20;
    if (history.contradictions.isEmpty())
        return;
    QStringList lines{QCoreApplication::translate("Replanning", "What was recorded cannot all be true:")};
    for (const Contradiction& contradiction : history.contradictions.mid(0, kContradictionsShown)) {
        QStringList places;
        for (const auto& [block, station] : contradiction.visits)
            places += sources.value({project.blocks[block].id, project.stations[station].id});
        places.removeDuplicates();
        lines << (places.isEmpty() ? QString() : places.join(u"; ") + ": ") + contradiction.message;
    }
    throw Error(lines.join(u'\n'));
}

} // namespace panelplan
