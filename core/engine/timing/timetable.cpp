#include "core/engine/timing/timetable.h"

namespace panelplan {

Timetable::Timetable(const Problem& problem)
    : m_problem(problem),
      m_schedule{problem.stationCount(), {}, std::vector<Visit>(problem.blocks.size() * problem.stations.size())} {}

void Timetable::start(std::span<const int> order) {
    if (order.data() != m_schedule.order.data())
        m_schedule.order.assign(order.begin(), order.end());
    m_state.stations.assign(m_problem.stations.size(), {});
    m_state.teamsFree = m_problem.start.teamsFree;
    m_state.stores.clear();
    for (int part = 0; part < m_problem.partCount(); ++part)
        m_state.stores.emplace_back(m_problem, part);
    m_state.score = {};
    m_state.entered = static_cast<int>(std::min(order.size(), m_problem.start.blocks.size()));
    for (const auto& [block, station] : std::span(m_problem.start.blocks).first(m_state.entered))
        arrive(block, station, 0);
}

int Timetable::nextFor(int station) const {
    if (station < m_schedule.stationCount && m_state.stations[station].block >= 0)
        return -1;
    if (station == 0)
        return m_state.entered < std::ssize(m_schedule.order) ? m_schedule.order[m_state.entered] : -1;
    return m_state.stations[station - 1].isDone ? m_state.stations[station - 1].block : -1;
}

Minutes Timetable::earliestArrival(int station) const {
    const Minutes done =
        station > 0 ? m_state.stations[station - 1].time : m_problem.blocks[m_schedule.order[m_state.entered]].release;
    return station < m_schedule.stationCount ? std::max(done, m_state.stations[station].time) : done;
}

void Timetable::move(int station, Minutes time) {
    const int block = station > 0 ? m_state.stations[station - 1].block : m_schedule.order[m_state.entered++];
    if (station > 0) {
        m_schedule.at(block, station - 1).leave = time;
        m_state.stations[station - 1] = {.time = time};
    }
    if (station < m_schedule.stationCount)
        arrive(block, station, time);
    else
        m_state.score.addFinish(m_problem.blocks[block], time);
}

void Timetable::arrive(int block, int station, Minutes time) {
    Minutes ready = m_schedule.at(block, station).arrive = time;
    for (const int part : m_problem.stations[station].parts) {
        if (const double pieces = m_problem.blocks[block].pieces[part]; pieces > 0) {
            m_state.stores[part].withdraw(time, pieces);
            ready = std::max(ready, m_state.stores[part].readyAt());
        }
    }
    m_state.stations[station] = {block, false, ready};
}

Minutes Timetable::earliestStart(int station, int team, Minutes work) const {
    const Minutes ready = std::max(m_state.stations[station].time, team == kNoTeam ? 0 : m_state.teamsFree[team]);
    const Availability availability = m_problem.availability(station, team);
    return availability.isAlwaysOpen() ? ready : availability.firstFit(ready, work);
}

void Timetable::work(int station, int team, Interval interval) {
    State::Station& here = m_state.stations[station];
    Visit& visit = m_schedule.at(here.block, station);
    visit.team = team;
    visit.start = interval.from;
    visit.end = here.time = interval.to;
    here.isDone = true;
    if (team != kNoTeam)
        m_state.teamsFree[team] = std::max(m_state.teamsFree[team], interval.to);
}

} // namespace panelplan
