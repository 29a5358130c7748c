#include "core/engine/problem/past.h"

#include <algorithm>
#include <tuple>

namespace panelplan {

const VisitRecord& Records::of(int block, int station) const {
    static const VisitRecord kNothing;
    const auto found = visits.find({block, station});
    return found == visits.end() ? kNothing : found->second;
}

const StoreRecords& Records::ofPart(int part) const {
    static const StoreRecords kNothing;
    const auto found = stores.find(part);
    return found == stores.end() ? kNothing : found->second;
}

Interval stintOf(const Problem& problem, const Visit& visit, int station, const VisitRecord& record) {
    if (!record.isHandedOver())
        return {visit.start, visit.end};
    const Minutes work = problem.minutesFor(*record.hoursToGo, station, visit.team);
    const Minutes resumed = problem.availability(station, visit.lane, visit.team).startOf(visit.end, work);
    return {std::min(std::max(resumed, record.asOf), visit.end), visit.end};
}

std::vector<std::pair<Stint, Stint>> clashesAmong(std::vector<Stint> stints) {
    std::ranges::stable_sort(
        stints, {}, [](const Stint& each) { return std::tuple(each.team, each.interval.from, each.interval.to); });
    std::vector<std::pair<Stint, Stint>> clashes;
    for (std::size_t next = 1; next < stints.size(); ++next) {
        if (stints[next].team == stints[next - 1].team && stints[next].interval.from < stints[next - 1].interval.to)
            clashes.emplace_back(stints[next - 1], stints[next]);
    }
    return clashes;
}

Past::Past(const Schedule& schedule, const Records& records)
    : m_schedule(schedule), m_now(records.now),
      m_stages(schedule.stationCount > 0 ? schedule.visits.size() / schedule.stationCount : schedule.order.size()) {
    const int stations = schedule.stationCount;
    Stage pushed;
    for (auto block = schedule.order.rbegin(); block != schedule.order.rend(); ++block) {
        Stage& stage = m_stages[*block] = pushed;
        for (int station = stage.begun; station < stations && schedule.at(*block, station).arrive <= m_now; ++station) {
            const Visit& visit = schedule.at(*block, station);
            if (visit.start < m_now || (visit.start == m_now && records.of(*block, station).showsBegun()))
                stage = {station + 1, station + 1};
            else if (visit.arrive < m_now)
                stage = {station + 1, station};
        }
        if (stage.arrived == 0)
            continue;
        ++m_entered;
        // A block that has reached a station has pushed the one ahead to the next.
        pushed = {std::min(stations, stage.arrived + 1), stage.arrived};
    }
}

} // namespace panelplan
