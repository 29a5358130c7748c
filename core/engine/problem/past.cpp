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

Problem asLeftByPast(Problem problem, const Schedule& schedule, const Records& records) {
    if (records.now == 0 && records.visits.empty())
        return problem;
    const Past past(problem, schedule, records);
    for (const int block : std::span(schedule.order).first(past.enteredCount())) {
        for (int station = 0, lane = -1; station < schedule.stationCount; ++station) {
            if (problem.startsSection(station))
                lane = past.hasArrived(block, station) ? schedule.at(block, station).lane : -1;
            int& pinned = problem.blocks[block].work[station].pinnedTeam;
            if (lane >= 0 && pinned != kNoTeam && !problem.mayDo(pinned, block, station, lane))
                pinned = kNoTeam;
        }
        for (int station = 0; station < schedule.stationCount && schedule.at(block, station).arrive == 0; ++station) {
            const VisitRecord& record = records.of(block, station);
            const bool wasDone = past.hasBegun(block, station) && schedule.at(block, station).end == 0 &&
                                 problem.workMinutes(block, station, kNoTeam) > 0;
            const bool hadBegun = wasDone || record.precedesStart;
            for (const int part : problem.stations[station].parts) {
                // A count leaves out the pieces of the block at the station.
                const std::vector<StoreRecords::Count>& counts = records.ofPart(part).counts;
                if (hadBegun || (record.arrived && record.asOf == 0 && !counts.empty() && counts.front().at == 0 &&
                                 counts.front().pieces > 0))
                    problem.blocks[block].pieces[part] = 0;
            }
            for (Problem::DailyLimit& limit : problem.dailyLimits)
                limit.amounts[block] = hadBegun ? 0 : limit.amounts[block];
        }
    }
    return problem;
}

Past::Past(const Problem& problem, const Schedule& schedule, const Records& records)
    : m_schedule(schedule), m_now(records.now), m_stages(problem.blocks.size()) {
    std::vector<VisitRef> arrivalsNow;
    for (const int block : schedule.order) {
        int& reached = m_stages[block];
        for (int station = 0; station < schedule.stationCount; ++station) {
            const Visit& visit = schedule.at(block, station);
            if (station > 0 && schedule.at(block, station - 1).leave <= m_now && records.of(block, station).waiting)
                reached = stage(station - 1, Left);
            if (visit.arrive > m_now)
                break;
            if (visit.leave < m_now)
                reached = stage(station, Left);
            else if (visit.start < m_now || (visit.start == m_now && records.of(block, station).showsBegun()))
                reached = stage(station, Begun);
            else if (visit.arrive < m_now || records.of(block, station).arrived)
                reached = stage(station, Arrived);
        }
        for (int station = 0; hasArrived(block, station); ++station) {
            if (schedule.at(block, station).arrive == m_now)
                arrivalsNow.push_back({block, station});
        }
    }
    if (!arrivalsNow.empty())
        addWhatMadeRoom(problem, std::move(arrivalsNow));
    while (m_entered < std::ssize(schedule.order) && hasArrived(schedule.order[m_entered], 0))
        ++m_entered;
}

/// A block that arrives in this very minute has pushed on the one ahead in its lane, and enters behind all before it.
void Past::addWhatMadeRoom(const Problem& problem, std::vector<VisitRef> arrivals) {
    const int stations = m_schedule.stationCount;
    const std::vector<int> ahead = blocksAhead(problem, m_schedule);
    const auto reach = [&](int block, int reached) {
        for (int station = 0; stage(station, Arrived) <= reached; ++station) {
            if (!hasArrived(block, station))
                arrivals.push_back({block, station});
        }
        m_stages[block] = std::max(m_stages[block], reached);
    };
    while (!arrivals.empty()) {
        const auto [block, station] = arrivals.back();
        arrivals.pop_back();
        if (const int other = ahead[block * stations + station];
            other >= 0 && m_schedule.at(other, station).leave <= m_now) {
            const bool movesOn = station + 1 < stations && problem.stations[station + 1].waiting == 0 &&
                                 m_schedule.at(other, station + 1).arrive <= m_now;
            reach(other, movesOn ? stage(station + 1, Arrived) : stage(station, Left));
        }
        if (station == 0 && block != m_schedule.order.front())
            reach(*std::prev(std::ranges::find(m_schedule.order, block)), stage(0, Arrived));
    }
}

} // namespace panelplan
