#include "core/engine/timing/dispatcher.h"

#include "core/engine/problem/order_rules.h"

#include <bit>
#include <numeric>

namespace panelplan {

Dispatch dispatchOf(const Schedule& schedule) {
    Dispatch dispatch{.order = schedule.order};
    for (const Visit& visit : schedule.visits) {
        dispatch.teams.push_back(visit.team);
        // Twice the job's middle, which also puts a job of no length before one that starts with it.
        dispatch.turns.push_back(std::min(visit.start, kMaxHorizonMinutes) + std::min(visit.end, kMaxHorizonMinutes));
    }
    return dispatch;
}

const Schedule& Dispatcher::follow(const Dispatch& dispatch, std::span<const Minutes> actualMinutes) {
    m_timetable.start(dispatch.order);
    run({dispatch.teams, dispatch.turns, actualMinutes});
    return m_timetable.schedule();
}

const Schedule& Dispatcher::firstComeFirstServed(std::span<const int> order, std::span<const int> teams) {
    m_timetable.start(order);
    run({teams});
    return m_timetable.schedule();
}

const Timetable::State& Dispatcher::followUntil(const Dispatch& dispatch, Minutes turn) {
    m_timetable.start(dispatch.order);
    run({dispatch.teams, dispatch.turns}, turn * kMaxStations);
    return m_timetable.state();
}

void Dispatcher::resume(const Timetable::State& state, const Dispatch& dispatch) {
    m_timetable.state() = state;
    run({dispatch.teams, dispatch.turns});
}

void Dispatcher::run(const Decisions& decisions, Minutes endTurn) {
    if (m_queue.empty())
        return;
    if (m_timetable.nextFor(0) >= 0)
        m_timetable.move(0, m_timetable.earliestArrival(0));
    for (int station = 0; station < std::ssize(m_queue); ++station)
        enqueue(station, decisions);
    for (Minutes next = std::ranges::min(m_queue); next < endTurn; next = std::ranges::min(m_queue)) {
        int station = kMaxStations - 1 - static_cast<int>(next & (kMaxStations - 1));
        serve(station, decisions);
        m_queue[station] = kNever;
        // The block moves on if it can, and then those that it held up.
        for (++station; station >= 0 && m_timetable.nextFor(station) >= 0; --station) {
            m_timetable.move(station, m_timetable.earliestArrival(station));
            if (station < std::ssize(m_queue))
                enqueue(station, decisions);
        }
    }
}

/// Of equal turns, the one further down the line goes first.
void Dispatcher::enqueue(int station, const Decisions& decisions) {
    static_assert(std::has_single_bit(unsigned{kMaxStations}));
    const auto& [block, isDone, ready] = m_timetable.state().stations[station];
    if (block < 0 || isDone) {
        m_queue[station] = kNever;
        return;
    }
    const Minutes turn = decisions.turns.empty() ? ready : decisions.turns[block * m_queue.size() + station];
    m_queue[station] = turn * kMaxStations + kMaxStations - 1 - station;
}

void Dispatcher::serve(int station, const Decisions& decisions) {
    const Problem& problem = m_timetable.problem();
    const int block = m_timetable.state().stations[station].block;
    const int team = teamFor(block, station, decisions.teams);
    const Minutes work = problem.workMinutes(block, station, team);
    const Minutes start = m_timetable.earliestStart(station, team, work);
    const Minutes end = decisions.actualMinutes.empty()
                            ? start + work
                            : problem.availability(station, team)
                                  .endOf(start, decisions.actualMinutes[block * m_queue.size() + station]);
    m_timetable.work(station, team, {start, end});
}

int Dispatcher::teamFor(int block, int station, std::span<const int> teams) const {
    const Problem& problem = m_timetable.problem();
    if (!teams.empty() && problem.mayDo(teams[block * m_queue.size() + station], block, station))
        return teams[block * m_queue.size() + station];
    return std::ranges::min(problem.teamsFor(block, station), {}, [&](int team) {
        const Minutes work = problem.workMinutes(block, station, team);
        return m_timetable.earliestStart(station, team, work) + work;
    });
}

Schedule scheduleAsEntered(const Problem& problem) {
    std::vector<int> order(problem.blocks.size());
    std::iota(order.begin(), order.end(), 0);
    return Dispatcher(problem).firstComeFirstServed(OrderRules(problem).repaired(order));
}

} // namespace panelplan
