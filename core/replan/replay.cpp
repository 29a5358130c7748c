#include "core/replan/replay.h"

#include "core/replan/replay_jobs.h"

#include <algorithm>
#include <ranges>

namespace panelplan {
namespace {

/// The line as the past had it. Its parts are left to `JobReplay`, which knows the counts.
Problem lineOfThePast(const RunningLine& line, const Routes& routes) {
    Problem problem = withLateParts(line.problem, line.records);
    for (int station = 0; station < problem.stationCount(); ++station) {
        problem.stations[station].waiting = routes.places[station];
        problem.stations[station].parts.clear();
    }
    return problem;
}

/// The timetable's policy for the past: plays the line from its start until now, always taking the step that comes
/// first. A step has its recorded time, or else its planned one as far as the records allow.
class Replay {
public:
    Replay(const RunningLine& line, const Routes& routes, std::vector<Deadlines> deadlines)
        : m_line(line), m_routes(routes), m_problem(lineOfThePast(line, routes)),
          m_state{line, routes, std::move(deadlines), Timetable(m_problem)}, m_jobs(m_state),
          m_timetable(m_state.timetable),
          m_past(m_timetable.schedule() = openSchedule(m_problem, routes.orders.front())),
          m_coming(m_problem.stations.size() * kMaxLanes), m_positions(m_problem.blocks.size(), INT32_MAX) {
        m_timetable.start(m_past.order);
        for (const auto& [block, station] : routes.arrivals | std::views::reverse)
            m_coming[station * kMaxLanes + m_state.laneOf(block, station)].push_back(block);
        for (int position = 0; const int block : m_past.order)
            m_positions[block] = position++;
    }

    Schedule run() {
        while (const std::optional<ReplayStep> step = firstStep())
            take(*step);
        // Lanes at the first station may have got ahead of each other.
        std::ranges::stable_sort(m_past.order, {}, [this](int block) { return m_past.at(block, 0).arrive; });
        return std::move(m_past);
    }

private:
    /// Within a minute, the end of the line goes first, and blocks come to a station as they are served with parts.
    [[nodiscard]] std::tuple<Minutes, ReplayStep::Kind, int, bool, int> turnOf(const ReplayStep& step) const {
        const Visit& planned = m_state.planned(step.move.block, step.move.station);
        return {step.time, step.kind, -step.move.station, planned.leave > planned.arrive, m_positions[step.move.block]};
    }

    [[nodiscard]] std::optional<ReplayStep> firstStep() const {
        std::optional<ReplayStep> first;
        for (int station = m_problem.stationCount() - 1; station >= 0; --station) {
            for (int lane = 0; lane < m_problem.stations[station].lanes; ++lane) {
                const Timetable::Spot& spot = m_timetable.spot(station, lane);
                const std::optional<ReplayStep> step = spot.block < 0 ? nextMove(station, lane)
                                                       : spot.isDone  ? nextQueuing(station + 1, lane)
                                                                      : m_jobs.nextStep(station, lane);
                if (step && (!first || turnOf(*step) < turnOf(*first)))
                    first = step;
            }
        }
        return first;
    }

    [[nodiscard]] std::optional<ReplayStep> nextMove(int station, int lane) const {
        const std::vector<int>& coming = m_coming[station * kMaxLanes + lane];
        if (coming.empty())
            return std::nullopt;
        const int block = coming.back();
        Timetable::Move move{block, station, lane};
        if (station > 0) {
            const Visit& before = m_past.at(block, station - 1);
            if (before.end == kNever)
                return std::nullopt;
            move.fromLane = before.leave == kNever ? before.lane : Timetable::kFromQueue;
        }
        const Minutes planned = m_routes.isOffPlan(block, station) ? 0 : m_state.planned(block, station).arrive;
        Minutes time = station == 0 ? entryTime(move, planned) : std::max(planned, m_timetable.earliestArrival(move));
        if (const VisitRecord& record = m_line.records.of(block, station);
            station == 0 ? record.notStarted : record.waiting)
            time = std::max(time, record.asOf);
        const Minutes latest = m_state.deadlinesAt(block, station).arrive;
        return m_state.ifPast({.move = move, .time = std::min(time, latest)}, latest);
    }

    /// A release or a daily limit that was edited since must not rewrite an entry that went as planned.
    [[nodiscard]] Minutes entryTime(const Timetable::Move& move, Minutes planned) const {
        Minutes time = std::max(planned, m_timetable.spot(0, move.lane).time);
        for (const int earlier : m_problem.blocks[move.block].after) {
            if (m_positions[earlier] < m_positions[move.block])
                time = std::max(time, m_past.at(earlier, 0).arrive);
        }
        const bool hasStrayed = m_routes.isOffPlan(move.block, 0) || time > planned ||
                                (!m_problem.dailyLimits.empty() && m_problem.days.dayAt(planned) <= m_lastStrayedDay);
        return hasStrayed ? std::max(time, m_timetable.earliestArrival(move)) : time;
    }

    /// A block that makes room for a recorded one finds a place, also if all are taken.
    [[nodiscard]] std::optional<ReplayStep> nextQueuing(int station, int fromLane) const {
        if (station == m_problem.stationCount() || m_routes.places[station] == 0)
            return std::nullopt;
        const int block = m_timetable.spot(station - 1, fromLane).block;
        const Minutes time = mayQueue(block, station) ? std::max(queuingTurn(block, station).first,
                                                                 m_timetable.earliestQueuing(station, fromLane))
                                                      : kNever;
        const Minutes latest = m_state.deadlinesAt(block, station - 1).leave;
        return m_state.ifPast(
            {ReplayStep::Kind::Enqueue, {block, station, fromLane, fromLane}, kNoTeam, std::min(time, latest)}, latest);
    }

    /// When the baseline has the block leave for the station, and whether it then goes straight there.
    [[nodiscard]] std::pair<Minutes, bool> queuingTurn(int block, int station) const {
        if (m_routes.isOffPlan(block, station))
            return {0, true};
        const Minutes leave = m_state.planned(block, station - 1).leave;
        return {leave, leave == m_state.planned(block, station).arrive};
    }

    /// Where lanes share the places, one that runs late keeps its claim on them, or the line could jam.
    [[nodiscard]] bool mayQueue(int block, int station) const {
        const std::pair<Minutes, bool> turn = queuingTurn(block, station);
        if (m_line.problem.stations[station].waiting == 0 && turn.second)
            return false;
        if (!m_problem.startsSection(station) || m_problem.stations[station].waiting >= m_problem.blockCount())
            return true;
        for (int lane = 0; lane < m_problem.stations[station - 1].lanes; ++lane) {
            const std::vector<int>& coming = m_coming[(station - 1) * kMaxLanes + lane];
            const int here = m_timetable.spot(station - 1, lane).block;
            const int next = here >= 0 || coming.empty() ? here : coming.back();
            if (next >= 0 && queuingTurn(next, station) < turn)
                return false;
        }
        return true;
    }

    void take(const ReplayStep& step) {
        const auto [block, station, lane, fromLane] = step.move;
        if (step.kind == ReplayStep::Kind::Enqueue) {
            m_timetable.enqueue(station, fromLane, step.time);
        } else if (step.kind == ReplayStep::Kind::Move) {
            m_timetable.move(step.move, step.time);
            m_coming[station * kMaxLanes + lane].pop_back();
            m_jobs.arrive(block, station, step.time);
            if (station == 0 && step.time != m_state.planned(block, 0).arrive)
                m_lastStrayedDay = m_problem.days.dayAt(step.time);
        } else {
            m_jobs.take(step);
        }
    }

    const RunningLine& m_line;
    const Routes& m_routes;
    const Problem m_problem;
    ReplayState m_state;
    JobReplay m_jobs;
    Timetable& m_timetable;
    Schedule& m_past;
    std::vector<std::vector<int>> m_coming; ///< By station and lane: the blocks still to come, the next one last.
    std::vector<int> m_positions;           ///< By block, in the first section's order.
    int m_lastStrayedDay = -1;              ///< On which a block entered at another time than planned.
};

} // namespace

Schedule openSchedule(const Problem& problem, std::vector<int> order) {
    const Visit open{kNoTeam, kNever, kNever, kNever, kNever};
    return {problem.stationCount(), std::move(order),
            std::vector(problem.blocks.size() * problem.stations.size(), open)};
}

Schedule replayed(const RunningLine& line, const Routes& routes, std::vector<Deadlines> deadlines) {
    return Replay(line, routes, std::move(deadlines)).run();
}

} // namespace panelplan
