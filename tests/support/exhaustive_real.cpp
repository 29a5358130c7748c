#include "tests/support/exhaustive_real.h"

#include "core/engine/problem/breaches.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/timing/timetable.h"

#include <numeric>
#include <string>
#include <unordered_set>

namespace panelplan::test {
namespace {

/// Any plan's steps can be taken in the order of their times, so a step that is earlier than the last is not tried.
class StepEnumeration {
public:
    StepEnumeration(const Problem& problem, Objective objective)
        : m_problem(problem), m_objective(objective), m_timetable(problem) {}

    Score run() {
        const OrderRules rules(m_problem);
        std::vector<int> order(m_problem.blocks.size());
        std::iota(order.begin(), order.end(), 0);
        do {
            if (!rules.allows(order))
                continue;
            m_timetable.start(order);
            m_timetable.state().score.breaches = static_cast<int>(breachesOf(m_problem, order).size());
            m_seen.clear();
            explore(0, 0);
        } while (std::ranges::next_permutation(order).found);
        return *m_best;
    }

private:
    void explore(Minutes clock, int finished) {
        Score least = m_timetable.state().score;
        least.makespan = std::max(least.makespan, clock);
        if ((m_best && !isBetter(least, *m_best, m_objective)) ||
            !m_seen.insert(keyOf(m_timetable.state(), clock)).second)
            return;
        if (finished == m_problem.blockCount()) {
            m_best = m_timetable.state().score;
            return;
        }
        const Timetable::State before = m_timetable.state();
        const auto attempt = [&](Minutes time, const auto& step) {
            if (time < clock || time == kNever)
                return;
            explore(time, finished + step());
            m_timetable.state() = before;
        };
        for (int station = 0; station < m_problem.stationCount(); ++station) {
            for (int lane = 0; lane < m_problem.stations[station].lanes; ++lane) {
                const Timetable::Spot spot = m_timetable.spot(station, lane);
                const bool isLast = station + 1 == m_problem.stationCount();
                if (spot.block < 0) {
                    for (const Timetable::Move& move : movesTo(station, lane)) {
                        const Minutes time = m_timetable.earliestArrival(move);
                        attempt(time, [&] { return m_timetable.move(move, time), 0; });
                    }
                } else if (!spot.isDone) {
                    for (const int team : m_problem.teamsFor(spot.block, station)) {
                        const Interval job = m_timetable.earliestJob(station, lane, team);
                        attempt(m_problem.mayDo(team, spot.block, station, lane) ? job.from : kNever, [&] {
                            m_timetable.work(station, lane, team, job);
                            return isLast ? (m_timetable.leave(lane), 1) : 0;
                        });
                    }
                } else if (m_problem.stations[station + 1].waiting > 0) {
                    const Minutes time = m_timetable.earliestQueuing(station + 1, lane);
                    attempt(time, [&] { return m_timetable.enqueue(station + 1, lane, time), 0; });
                }
            }
        }
    }

    /// Steps at one time lead to the same state in many orders.
    static std::string keyOf(const Timetable::State& state, Minutes clock) {
        std::string key;
        const auto add = [&](auto... values) {
            (key.append(reinterpret_cast<const char*>(&values), sizeof values), ...);
        };
        add(clock, state.entered, state.day, state.score.makespan, state.score.weightedTardiness());
        for (const Timetable::Spot& spot : state.spots)
            add(spot.block, spot.isDone, std::max(spot.time, clock - 1));
        for (const Timetable::Queue& queue : state.queues) {
            add(queue.blocks.size(), queue.unused);
            for (const auto& [block, since] : queue.blocks)
                add(block, since);
            std::ranges::for_each(queue.freed, add);
        }
        for (const Timetable::Withdrawal& last : state.withdrawals)
            add(last.time, last.position);
        for (const PartStore& store : state.stores)
            add(store.stockAt(clock));
        for (const Minutes free : state.teamsFree)
            add(std::max(free, clock - 1));
        std::ranges::for_each(state.dayLoads, add);
        return key;
    }

    [[nodiscard]] std::vector<Timetable::Move> movesTo(int station, int lane) const {
        std::vector<Timetable::Move> moves;
        const bool isOpen = m_problem.startsSection(station);
        if (station == 0 && m_timetable.nextToEnter() >= 0)
            moves.push_back({m_timetable.nextToEnter(), 0, lane});
        if (m_problem.stations[station].waiting > 0) {
            for (const auto& [block, since] : m_timetable.queue(station, lane).blocks)
                moves.push_back({block, station, lane, Timetable::kFromQueue});
        }
        for (int from = 0; station > 0 && from < m_problem.stations[station - 1].lanes; ++from) {
            if (const Timetable::Spot& behind = m_timetable.spot(station - 1, from);
                behind.isDone && (isOpen || from == lane))
                moves.push_back({behind.block, station, lane, from});
        }
        if (!isOpen && moves.size() > 1)
            moves.resize(1);
        std::erase_if(moves, [&](const Timetable::Move& move) {
            return !hasLane(m_problem.lanesFor(move.block, station), lane);
        });
        return moves;
    }

    const Problem& m_problem;
    Objective m_objective;
    Timetable m_timetable;
    std::optional<Score> m_best;
    std::unordered_set<std::string> m_seen;
};

} // namespace

Score exhaustiveRealOptimum(const Problem& problem, Objective objective) {
    return StepEnumeration(problem, objective).run();
}

} // namespace panelplan::test
