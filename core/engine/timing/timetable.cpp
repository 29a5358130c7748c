#include "core/engine/timing/timetable.h"

#include <utility>

namespace panelplan {

Timetable::Timetable(const Problem& problem)
    : m_problem(problem), m_firstSpot{0}, m_firstQueue{0}, m_positions(problem.blocks.size()),
      m_schedule{problem.stationCount(), {}, std::vector<Visit>(problem.blocks.size() * problem.stations.size())} {
    for (int station = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        m_firstSpot.push_back(m_firstSpot.back() + here.lanes);
        m_firstQueue.push_back(m_firstQueue.back() + (here.waiting == 0                ? 0
                                                      : problem.startsSection(station) ? 1
                                                                                       : here.lanes));
    }
    m_state.queues.resize(m_firstQueue.back());
    m_state.withdrawals.resize(problem.hasLanes() ? problem.stationCount() : 0);
}

void Timetable::start(std::span<const int> order) {
    if (order.data() != m_schedule.order.data())
        m_schedule.order.assign(order.begin(), order.end());
    m_order = m_schedule.order;
    const StartState& start = m_problem.start;
    m_state.spots.assign(m_firstSpot.back(), {});
    for (int station = 0; station < m_problem.stationCount(); ++station) {
        for (int index = m_firstQueue[station]; index < m_firstQueue[station + 1]; ++index)
            m_state.queues[index] = {.unused = m_problem.stations[station].waiting};
    }
    m_state.teamsFree = start.teamsFree;
    m_state.stores.clear();
    for (int part = 0; part < m_problem.partCount(); ++part)
        m_state.stores.emplace_back(m_problem, part);
    m_state.entered = static_cast<int>(std::min(order.size(), start.blocks.size()));
    m_state.lastEntry = 0;
    m_state.day = m_problem.days.dayAt(0);
    m_state.dayLoads = start.dayLoads;
    m_state.score = {};
    for (const auto& [block, station, lane, isQueued, hasBegun] : start.blocks) {
        m_positions[block] = m_problem.blocks[block].firstPosition;
        if (m_positions[block] >= m_state.entered)
            continue;
        for (int passed = station; passed > 0 && !m_problem.startsSection(passed); --passed)
            m_schedule.at(block, passed - 1).lane = lane;
        if (isQueued) {
            Queue& places = m_state.queues[queueIndex(station, lane)];
            places.blocks.emplace_back(block, 0);
            --places.unused;
        } else {
            arrive(block, station, lane, 0);
        }
    }
    // The blocks on the line took their parts before the start, so no block ties with them.
    std::ranges::fill(m_state.withdrawals, Withdrawal{});
}

void Timetable::resume(const State& state, std::span<const int> order) {
    m_state = state;
    m_order = order;
}

Minutes Timetable::earliestArrival(const Move& move) const {
    Minutes time = spot(move.station, move.lane).time;
    if (move.fromLane == kFromQueue)
        time = std::max(
            time, std::ranges::find(queue(move.station, move.lane).blocks, move.block, &std::pair<int, Minutes>::first)
                      ->second);
    else if (move.station > 0)
        time = std::max(time, spot(move.station - 1, move.fromLane).time);
    else
        time = earliestEntry(move.block, time);
    if (m_problem.stations[move.station].lanes == 1 || m_problem.stations[move.station].parts.empty())
        return time;
    time = inTurnForParts(move, time);
    return move.station == 0 ? earliestEntry(move.block, time) : time;
}

Minutes Timetable::earliestEntry(int block, Minutes time) const {
    time = std::max({time, m_state.lastEntry, m_problem.blocks[block].release});
    if (m_problem.dailyLimits.empty())
        return time;
    for (int day = m_problem.days.dayAt(time);; ++day) {
        bool fits = true;
        for (std::size_t index = 0; index < m_problem.dailyLimits.size() && fits; ++index) {
            const Problem::DailyLimit& limit = m_problem.dailyLimits[index];
            fits =
                m_problem.fitsDay(limit, day, day == m_state.day ? m_state.dayLoads[index] : 0, limit.amounts[block]);
        }
        if (fits)
            return std::max(time, m_problem.days.startOf(day));
    }
}

/// Lanes share their station's stores, which serve blocks by arrival, and within a minute by the order of entry. A
/// block that would have to be served before one that already has its parts comes a minute later, unless there is
/// enough for both.
Minutes Timetable::inTurnForParts(const Move& move, Minutes time) const {
    const Withdrawal& last = m_state.withdrawals[move.station];
    bool takesParts = false;
    bool runsShort = false;
    for (const int part : m_problem.stations[move.station].parts) {
        const double pieces = m_problem.blocks[move.block].pieces[part];
        takesParts = takesParts || pieces > 0;
        runsShort = runsShort || (pieces > 0 && time <= last.time && m_state.stores[part].stockAt(last.time) < pieces);
    }
    if (!takesParts)
        return time;
    const bool isAhead = move.station > 0 && m_positions[move.block] < last.position;
    return std::max(time, last.time + (runsShort && isAhead ? 1 : 0));
}

void Timetable::move(const Move& move, Minutes time) {
    if (move.fromLane == kFromQueue) {
        Queue& places = m_state.queues[queueIndex(move.station, move.lane)];
        places.blocks.erase(std::ranges::find(places.blocks, move.block, &std::pair<int, Minutes>::first));
        if (m_problem.stations[move.station].waiting < m_problem.blockCount())
            places.freed.insert(std::ranges::upper_bound(places.freed, time), time);
    } else if (move.station > 0) {
        vacate(move.station - 1, move.fromLane, time);
    } else {
        enter(move.block, time);
    }
    arrive(move.block, move.station, move.lane, time);
}

void Timetable::enter(int block, Minutes time) {
    m_positions[block] = m_state.entered++;
    m_state.lastEntry = time;
    if (m_problem.dailyLimits.empty())
        return;
    if (const int day = m_problem.days.dayAt(time); std::exchange(m_state.day, day) != day)
        std::ranges::fill(m_state.dayLoads, 0);
    for (std::size_t index = 0; index < m_state.dayLoads.size(); ++index)
        m_state.dayLoads[index] += m_problem.dailyLimits[index].amounts[block];
}

void Timetable::vacate(int station, int lane, Minutes time) {
    Spot& here = spotAt(station, lane);
    m_schedule.at(here.block, station).leave = time;
    here = {.time = time};
}

void Timetable::arrive(int block, int station, int lane, Minutes time) {
    Visit& visit = m_schedule.at(block, station);
    visit.lane = lane;
    Minutes ready = visit.arrive = time;
    for (const int part : m_problem.stations[station].parts) {
        const double pieces = m_problem.blocks[block].pieces[part];
        if (pieces <= 0)
            continue;
        m_state.stores[part].withdraw(time, pieces);
        ready = std::max(ready, m_state.stores[part].readyAt());
        if (!m_state.withdrawals.empty()) {
            Withdrawal& last = m_state.withdrawals[station];
            last = {time, std::max(m_positions[block], last.time == time ? last.position : -1)};
        }
    }
    spotAt(station, lane) = {block, false, ready};
}

Minutes Timetable::earliestQueuing(int station, int fromLane) const {
    const Queue& places = queue(station, fromLane);
    const Minutes free = places.unused > 0 ? 0 : places.hasFreedPlace() ? places.freed[-places.unused] : kNever;
    return std::max(free, spot(station - 1, fromLane).time);
}

void Timetable::enqueue(int station, int fromLane, Minutes time) {
    Queue& places = m_state.queues[queueIndex(station, fromLane)];
    places.blocks.emplace_back(spot(station - 1, fromLane).block, time);
    if (places.unused > 0 || !places.hasFreedPlace())
        --places.unused;
    else
        places.freed.erase(places.freed.begin() - places.unused);
    vacate(station - 1, fromLane, time);
}

Interval Timetable::earliestJob(int station, int lane, int team) const {
    const Spot& here = spot(station, lane);
    const Minutes work = m_problem.workMinutes(here.block, station, team);
    const Minutes ready = std::max(here.time, team == kNoTeam ? 0 : m_state.teamsFree[team]);
    const Availability availability = m_problem.availability(station, lane, team);
    if (availability.isAlwaysOpen())
        return {ready, ready + work};
    const Minutes start = availability.firstFit(ready, work);
    return {start, availability.endOf(start, work)};
}

void Timetable::work(int station, int lane, int team, Interval interval) {
    Spot& here = spotAt(station, lane);
    Visit& visit = m_schedule.at(here.block, station);
    visit.team = team;
    visit.start = interval.from;
    visit.end = here.time = interval.to;
    here.isDone = true;
    if (team != kNoTeam)
        m_state.teamsFree[team] = std::max(m_state.teamsFree[team], interval.to);
}

void Timetable::leave(int lane) {
    const int last = m_schedule.stationCount - 1;
    const Spot done = spot(last, lane);
    m_state.score.addFinish(m_problem.blocks[done.block], done.time);
    vacate(last, lane, done.time);
}

} // namespace panelplan
