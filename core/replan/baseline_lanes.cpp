#include "core/replan/baseline_lanes.h"

#include "core/project/layout.h"

#include <algorithm>

namespace panelplan {
namespace {

/// By the ids in use, in the order in which the baseline comes to them.
QHash<QString, int> lanesByOldId(const QStringList& used, const QStringList& lanes) {
    QHash<QString, int> matches;
    QList<int> spare;
    for (int lane = 0; lane < std::max<qsizetype>(1, lanes.size()); ++lane) {
        if (!lanes.isEmpty() && used.contains(lanes[lane]))
            matches.insert(lanes[lane], lane);
        else
            spare << lane;
    }
    QStringList gone = used;
    gone.removeIf([&](const QString& id) { return matches.contains(id); });
    gone = gone.mid(0, spare.size());
    gone.sort();
    for (int index = 0; index < gone.size(); ++index)
        matches.insert(gone[index], spare[index]);
    return matches;
}

void matchSection(Baseline& baseline, const std::vector<QString>& ids, const LineSection& section) {
    Schedule& schedule = baseline.schedule;
    const auto route = [&](int block) {
        return std::span(&schedule.at(block, section.firstStation), section.stationCount);
    };
    // The first station at which the block has a lane id, or else the last.
    const auto namedAt = [&](int block) {
        int station = section.firstStation;
        while (station + 1 < section.firstStation + section.stationCount &&
               ids[block * schedule.stationCount + station].isEmpty())
            ++station;
        return station;
    };
    const auto idOf = [&](int block) { return ids[block * schedule.stationCount + namedAt(block)]; };
    std::vector<int> order = schedule.order;
    const auto times = [](const Visit& visit) { return std::pair(visit.arrive, visit.leave); };
    std::ranges::stable_sort(order, [&](int one, int other) {
        return std::ranges::lexicographical_compare(route(one), route(other), {}, times, times);
    });
    QStringList used;
    for (const int block : order)
        used << idOf(block);
    used.removeDuplicates();
    used.removeAll(QString());
    const QHash<QString, int> matches = lanesByOldId(used, section.lanes);
    std::vector<int> lastIn(std::max<qsizetype>(1, section.lanes.size()), -1);
    for (const int block : order) {
        const QString id = idOf(block);
        const auto room = std::ranges::find_if(lastIn, [&](int ahead) {
            return ahead < 0 ||
                   std::ranges::equal(route(ahead), route(block), std::less_equal{}, &Visit::leave, &Visit::arrive);
        });
        const int lane = matches.value(id, room == lastIn.end() ? 0 : static_cast<int>(room - lastIn.begin()));
        if (!id.isEmpty() && !matches.contains(id))
            baseline.lostLanes.push_back({{block, namedAt(block)}, id});
        lastIn[lane] = block;
        for (Visit& visit : route(block))
            visit.lane = lane;
    }
}

} // namespace

void matchLanes(Baseline& baseline, const std::vector<QString>& ids, const Project& project) {
    for (const LineSection& section : sectionsOf(project))
        matchSection(baseline, ids, section);
    for (auto& [station, visit] : baseline.dropped)
        visit.lane = 0;
}

} // namespace panelplan
