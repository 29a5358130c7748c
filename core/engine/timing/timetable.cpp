#include "core/engine/timing/timetable.h"

#include "core/engine/problem/order_rules.h"

#include <algorithm>
#include <cassert>
#include <limits>
#include <numeric>

namespace panelplan {
namespace {

/// The first time from `start` on at which so much work overlaps no window.
Minutes clearOf(const std::vector<Interval>& windows, Minutes start, Minutes duration) {
    auto window = std::ranges::upper_bound(windows, start, {}, &Interval::to);
    for (; window != windows.end() && window->from < start + duration; ++window)
        start = window->to;
    return start;
}

/// The first window that ends after this time; one that never comes if there is none.
Interval nextWindow(const std::vector<Interval>& windows, Minutes time) {
    const auto window = std::ranges::upper_bound(windows, time, {}, &Interval::to);
    return window == windows.end() ? Interval{kNever, kNever} : *window;
}

} // namespace

Dispatch dispatchOf(const Schedule& schedule) {
    const int stations = schedule.stationCount;
    Dispatch dispatch{.order = schedule.order};
    for (const Visit& visit : schedule.visits)
        dispatch.teams.push_back(visit.team);
    // A visit's arrival depends only on earlier blocks and stations, so this settles ties between starts.
    for (const int block : schedule.order) {
        for (int station = 0; station < stations; ++station)
            dispatch.service.push_back(block * stations + station);
    }
    std::ranges::stable_sort(dispatch.service, {}, [&](int visit) { return schedule.visits[visit].start; });
    return dispatch;
}

Timetable::Timetable(const Problem& problem)
    : m_problem(problem), m_arrived(problem.stationCount() + 1), m_finished(problem.stationCount()),
      m_vacated(problem.stationCount()), m_ready(problem.stationCount()), m_teamFree(problem.teamCount()),
      m_dry(problem.partCount()) {
    m_schedule.stationCount = problem.stationCount();
    m_schedule.visits.resize(problem.blocks.size() * problem.stations.size());
}

const Schedule& Timetable::follow(const Dispatch& dispatch, std::span<const Minutes> actualMinutes) {
    reset(dispatch.order);
    for (const int visit : dispatch.service) {
        const int station = visit % m_schedule.stationCount;
        assert(m_finished[station] < m_arrived[station]);
        assert(dispatch.order[m_finished[station]] == visit / m_schedule.stationCount);
        work(station, dispatch.teams[visit],
             actualMinutes.empty() ? std::nullopt : std::optional(actualMinutes[visit]));
    }
    return m_schedule;
}

const Schedule& Timetable::firstComeFirstServed(std::span<const int> order, std::span<const int> teams) {
    reset(order);
    const int stations = m_schedule.stationCount;
    for (std::size_t left = order.size() * stations; left > 0; --left) {
        int next = -1;
        for (int station = stations - 1; station >= 0; --station) {
            if (m_finished[station] < m_arrived[station] && (next < 0 || m_ready[station] < m_ready[next]))
                next = station;
        }
        const int block = m_schedule.order[m_finished[next]];
        const auto allowed = m_problem.teamsFor(block, next);
        const auto wished = teams.empty() ? allowed.end() : std::ranges::find(allowed, teams[block * stations + next]);
        work(next, wished == allowed.end() ? fastestTeam(block, next) : *wished);
    }
    return m_schedule;
}

Score Timetable::score() const {
    return scoreOf(m_problem, m_schedule);
}

void Timetable::reset(std::span<const int> order) {
    if (order.data() != m_schedule.order.data())
        m_schedule.order.assign(order.begin(), order.end());
    std::ranges::fill(m_arrived, 0);
    std::ranges::fill(m_finished, 0);
    std::ranges::fill(m_vacated, 0);
    std::ranges::fill(m_teamFree, 0);
    for (int part = 0; part < m_problem.partCount(); ++part)
        m_dry[part] = -60.0L * m_problem.parts[part].stock / m_problem.parts[part].rate;
    if (!order.empty() && m_schedule.stationCount > 0)
        arrive(0, 0, m_problem.blocks[order.front()].release);
}

/// Moves on the block whose work was just timed, if the next station is empty, and then those held up behind it.
void Timetable::advanceBlocks(int station) {
    const int stations = m_schedule.stationCount;
    if (station + 1 < stations && m_arrived[station + 1] > m_arrived[station + 2])
        return;
    for (; station >= 0; --station) {
        const int position = m_arrived[station + 1];
        if (m_finished[station] == position)
            return;
        Visit& visit = m_schedule.at(m_schedule.order[position], station);
        const bool isLast = station + 1 == stations;
        visit.leave = m_vacated[station] = isLast ? visit.end : std::max(visit.end, m_vacated[station + 1]);
        if (isLast)
            ++m_arrived[stations];
        else
            arrive(position, station + 1, visit.leave);
    }
    const int position = m_arrived[0];
    if (position < std::ssize(m_schedule.order))
        arrive(position, 0, std::max(m_vacated[0], m_problem.blocks[m_schedule.order[position]].release));
}

void Timetable::arrive(int position, int station, Minutes time) {
    const int block = m_schedule.order[position];
    ++m_arrived[station];
    m_schedule.at(block, station).arrive = m_ready[station] = time;
    for (const int type : m_problem.stations[station].parts) {
        const double pieces = m_problem.blocks[block].pieces[type];
        if (pieces <= 0)
            continue;
        const Problem::Part& part = m_problem.parts[type];
        const long double perPiece = 60.0L / part.rate;
        m_dry[type] = std::max(m_dry[type], time - perPiece * part.capacity) + perPiece * pieces;
        if (m_dry[type] > m_ready[station])
            m_ready[station] = roundUpToMinute(m_dry[type]);
    }
}

Minutes Timetable::earliestStart(int station, int team, Minutes duration) const {
    Minutes start = team == kNoTeam ? m_ready[station] : std::max(m_ready[station], m_teamFree[team]);
    while (duration > 0) {
        const Minutes clear = start = clearOf(m_problem.stations[station].outages, start, duration);
        if (team != kNoTeam)
            start = clearOf(m_problem.teams[team].absences, start, duration);
        if (start == clear)
            break;
    }
    return start;
}

int Timetable::fastestTeam(int block, int station) const {
    const auto allowed = m_problem.teamsFor(block, station);
    int fastest = allowed.front();
    if (allowed.size() == 1)
        return fastest;
    Minutes firstEnd = std::numeric_limits<Minutes>::max();
    for (const int team : allowed) {
        const Minutes duration = m_problem.workMinutes(block, station, team);
        const Minutes end = earliestStart(station, team, duration) + duration;
        if (end < firstEnd) {
            firstEnd = end;
            fastest = team;
        }
    }
    return fastest;
}

Minutes Timetable::endWithPauses(int station, int team, Minutes start, Minutes duration) const {
    while (duration > 0) {
        Interval pause = nextWindow(m_problem.stations[station].outages, start);
        if (team != kNoTeam)
            pause = std::ranges::min(pause, nextWindow(m_problem.teams[team].absences, start), {}, &Interval::from);
        if (start + duration <= pause.from)
            break;
        duration -= std::max<Minutes>(0, pause.from - start);
        start = pause.to;
    }
    return start + duration;
}

void Timetable::work(int station, int team, std::optional<Minutes> actual) {
    const int block = m_schedule.order[m_finished[station]++];
    const Minutes duration = m_problem.workMinutes(block, station, team);
    Visit& visit = m_schedule.at(block, station);
    visit.team = team;
    visit.start = earliestStart(station, team, duration);
    visit.end = actual ? endWithPauses(station, team, visit.start, *actual) : visit.start + duration;
    if (team != kNoTeam)
        m_teamFree[team] = visit.end;
    advanceBlocks(station);
}

Schedule scheduleAsEntered(const Problem& problem) {
    std::vector<int> order(problem.blocks.size());
    std::iota(order.begin(), order.end(), 0);
    return Timetable(problem).firstComeFirstServed(OrderRules(problem).repaired(order));
}

} // namespace panelplan
