#include "core/engine/timing/hold_back.h"

#include <ranges>
#include <utility>

namespace panelplan {

HoldBack::HoldBack(const Problem& problem)
    : m_problem(problem), m_blocks(problem.blocks.size()), m_entries(m_blocks), m_lastStarts(m_blocks) {}

void HoldBack::reset() {
    m_spots.assign(m_problem.stations.size() * kMaxLanes, kNever);
    m_queues = m_spots;
    m_teams.assign(m_problem.teams.size(), kNever);
    m_dry.assign(m_problem.parts.size(), static_cast<double>(kNever));
    m_withdrawals.assign(m_problem.stations.size(), kNever);
    m_entry = kNever;
    m_day = -1;
}

// The pass only proposes: what it does not know of, the timetable still enforces.
const Schedule& HoldBack::apply(Dispatcher& dispatcher) {
    reset();
    const Schedule& schedule = dispatcher.timetable().schedule();
    const Score before = dispatcher.score();
    const int last = m_problem.stationCount() - 1;
    for (const Step& step : dispatcher.steps() | std::views::reverse) {
        const auto& [block, station, lane, fromLane] = step.move;
        const Visit& visit = schedule.at(block, station);
        Minutes& time = m_blocks[block];
        Minutes& places = m_queues[station * kMaxLanes + (m_problem.startsSection(station) ? 0 : lane)];
        if (step.kind == Step::Kind::Work) {
            // One without a due date may end with the plan, to make room for those ahead of it.
            if (station == last)
                time =
                    std::min(m_spots[last * kMaxLanes + lane], m_problem.blocks[block].due.value_or(before.makespan));
            time = latestStart(step, visit, step.team == kNoTeam ? time : std::min(time, m_teams[step.team]));
            if (step.team != kNoTeam)
                m_teams[step.team] = time;
            if (station == last)
                m_lastStarts[block] = m_problem.blocks[block].due ? time : 0;
            continue;
        }
        if (step.kind == Step::Kind::Move) {
            // One that waited between the stations makes room for the next that does.
            const bool waited = station > 0 && schedule.at(block, station - 1).leave < visit.arrive;
            time = std::min(time,
                            waited && m_problem.stations[station].waiting < m_problem.blockCount() ? places : kNever);
            if (station > 0 && !waited)
                time = std::min(
                    time, fromLane == Timetable::kFromQueue ? kNever : m_spots[(station - 1) * kMaxLanes + fromLane]);
            time = std::max(visit.arrive, latestArrival(step.move, time));
            if (station == 0)
                time = m_entries[block] = latestEntry(block, time, visit.arrive);
            m_spots[station * kMaxLanes + lane] = time;
        }
        if (station > 0 && fromLane != Timetable::kFromQueue) {
            const Minutes left = schedule.at(block, station - 1).leave;
            time = std::max(left, std::min(time, m_spots[(station - 1) * kMaxLanes + fromLane]));
            places = left < visit.arrive ? time : places;
        }
    }
    for (const StartState::Standing& standing : m_problem.start.blocks) {
        if (standing.hasBegun && standing.station == last)
            m_lastStarts[standing.block] = 0;
    }
    dispatcher.repeat({.entries = m_entries, .lastStarts = m_lastStarts});
    return isBetter(dispatcher.score(), before, Objective::JustInTime) ? schedule : dispatcher.repeat({});
}

Minutes HoldBack::latestStart(const Step& step, const Visit& visit, Minutes end) const {
    const Availability availability = m_problem.availability(step.move.station, step.move.lane, step.team);
    const Minutes work = m_problem.workMinutes(step.move.block, step.move.station, step.team);
    Minutes late = std::max(visit.start, end - work);
    if (availability.isAlwaysOpen())
        return late;
    // Bisection, since a later start never ends earlier.
    for (Minutes early = visit.start; early < late;) {
        const Minutes middle = late - (late - early) / 2;
        if (availability.endOf(availability.firstFit(middle, work), work) <= end)
            early = middle;
        else
            late = middle - 1;
    }
    return late;
}

/// `time` is no later than the block's start. A later withdrawal loses what a full store could not take meanwhile.
Minutes HoldBack::latestArrival(const Timetable::Move& move, Minutes time) {
    const auto start = static_cast<double>(time);
    bool takesParts = false;
    for (const int type : m_problem.stations[move.station].parts) {
        const Problem::Part& part = m_problem.parts[type];
        if (const double pieces = m_problem.blocks[move.block].pieces[type]; pieces > 0) {
            m_dry[type] = std::min(m_dry[type], start) - 60 * pieces / part.rate;
            time = std::min(time, -roundUpToMinute(-std::min(start, m_dry[type] + 60 * part.capacity / part.rate)));
            takesParts = true;
        }
    }
    return takesParts ? m_withdrawals[move.station] = std::min(time, m_withdrawals[move.station]) : time;
}

/// Fills the days from the last, as the timetable fills them from the first.
Minutes HoldBack::latestEntry(int block, Minutes time, Minutes present) {
    time = std::max(present, std::min(time, m_entry));
    const auto& limits = m_problem.dailyLimits;
    for (int day = m_problem.days.dayAt(time); !limits.empty(); time = m_problem.days.startOf(day--) - 1) {
        if (std::exchange(m_day, day) != day)
            m_dayLoads.assign(limits.size(), 0);
        bool fits = true;
        for (std::size_t index = 0; index < limits.size(); ++index)
            fits = fits && m_problem.fitsDay(limits[index], day, m_dayLoads[index], limits[index].amounts[block]);
        if (fits || m_problem.days.startOf(day) <= present) {
            for (std::size_t index = 0; index < limits.size(); ++index)
                m_dayLoads[index] += limits[index].amounts[block];
            break;
        }
    }
    return m_entry = time;
}

Schedule timedFor(const Problem& problem, const Dispatch& dispatch, Objective objective) {
    Dispatcher dispatcher(problem);
    const Schedule& earliest = dispatcher.follow(dispatch);
    return objective == Objective::JustInTime ? HoldBack(problem).apply(dispatcher) : earliest;
}

} // namespace panelplan
