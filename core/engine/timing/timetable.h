#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/timing/part_store.h"

namespace panelplan {

/// The rules of the line, as steps: a block moves, goes to a waiting place, or has its work done. It says when a step
/// can be taken at the earliest. Which comes next is for a policy to say: `Dispatcher` for plans, the replay for the
/// past.
///
/// Steps need not come in time order. Each waits for whatever earlier steps did to its lane, place, team and stores, so
/// any order of possible steps gives a valid schedule, and some step is possible until all blocks have left.
class Timetable {
public:
    /// One lane of one station.
    struct Spot {
        int block = -1;      ///< -1 while it is empty.
        bool isDone = false; ///< The block's work has its times.
        Minutes time = 0;    ///< When the block has its parts, or is done; if empty, when the last one left.
    };
    /// The waiting places in front of one spot, or in front of a whole section.
    struct Queue {
        std::vector<std::pair<int, Minutes>> blocks; ///< Each with the time at which it came, in that order.
        int unused = 0; ///< Places that no block has had. Negative if too many wait at the start.
        /// When each of the other free places became free, earliest first. While too many wait, the first departures
        /// free no place, in whatever order their steps are taken.
        std::vector<Minutes> freed;

        [[nodiscard]] bool hasFreedPlace() const { return std::ssize(freed) > -unused; }
    };
    /// The last block to take parts at a station with lanes, of those in one minute the last to have entered.
    struct Withdrawal {
        Minutes time = 0;
        int position = -1;
    };
    /// All that later steps depend on. Going back to a copy undoes the steps since.
    struct State {
        std::vector<Spot> spots;
        std::vector<Queue> queues;
        std::vector<Minutes> teamsFree;
        std::vector<PartStore> stores;
        std::vector<Withdrawal> withdrawals; ///< By station, if the line has lanes.
        int entered = 0;
        Minutes lastEntry = 0;
        int day = 0;                  ///< Of the last entry.
        std::vector<double> dayLoads; ///< By daily limit.
        Score score;                  ///< Of the blocks that have left, without breaches.
    };

    /// A block's way to a station: from the spot behind, from a waiting place, or to the first from outside.
    struct Move {
        int block = -1;
        int station = 0;
        int lane = 0;
        int fromLane = 0; ///< Or `kFromQueue`.
    };
    static constexpr int kFromQueue = -1;

    /// The problem must outlive this. Its hours and windows may be changed before a `start`, its layout not.
    explicit Timetable(const Problem& problem);

    /// Goes back to the problem's start state. `order` may leave out blocks; their visits are then meaningless.
    void start(std::span<const int> order);
    /// Goes back to a state, with an order that is the same as far as it has entered and that outlives the steps.
    void resume(const State& state, std::span<const int> order);

    [[nodiscard]] const Spot& spot(int station, int lane) const { return m_state.spots[m_firstSpot[station] + lane]; }
    /// The station must have waiting places. In front of a section the lane makes no difference.
    [[nodiscard]] const Queue& queue(int station, int lane) const { return m_state.queues[queueIndex(station, lane)]; }
    /// In the order of entry, of a block that has entered.
    [[nodiscard]] int positionOf(int block) const { return m_positions[block]; }
    /// -1 once all have entered.
    [[nodiscard]] int nextToEnter() const {
        return m_state.entered < std::ssize(m_order) ? m_order[m_state.entered] : -1;
    }

    // A move needs an empty spot and a block that is done. Inside a section it keeps its lane and its turn.
    [[nodiscard]] Minutes earliestArrival(const Move& move) const;
    /// The block takes its parts.
    void move(const Move& move, Minutes time);

    /// For the block that is done in this lane of the station before. `kNever` while all places are taken.
    [[nodiscard]] Minutes earliestQueuing(int station, int fromLane) const;
    void enqueue(int station, int fromLane, Minutes time);

    /// For the block that waits on the spot.
    [[nodiscard]] Interval earliestJob(int station, int lane, int team) const;
    void work(int station, int lane, int team, Interval interval);
    /// For the block that is done at the last station.
    void leave(int lane);

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const State& state() const { return m_state; }
    [[nodiscard]] State& state() { return m_state; }
    /// Its order is that of the last `start`.
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }
    [[nodiscard]] Schedule& schedule() { return m_schedule; }

private:
    [[nodiscard]] Spot& spotAt(int station, int lane) { return m_state.spots[m_firstSpot[station] + lane]; }
    [[nodiscard]] int queueIndex(int station, int lane) const {
        return m_firstQueue[station] + (m_problem.startsSection(station) ? 0 : lane);
    }
    [[nodiscard]] Minutes earliestEntry(int block, Minutes time) const;
    [[nodiscard]] Minutes inTurnForParts(const Move& move, Minutes time) const;
    void enter(int block, Minutes time);
    void vacate(int station, int lane, Minutes time);
    void arrive(int block, int station, int lane, Minutes time);

    const Problem& m_problem;
    std::vector<int> m_firstSpot; ///< By station, and the total; like the next.
    std::vector<int> m_firstQueue;
    std::vector<int> m_positions; ///< By block, once it has entered.
    std::span<const int> m_order;
    Schedule m_schedule;
    State m_state;
};

} // namespace panelplan
