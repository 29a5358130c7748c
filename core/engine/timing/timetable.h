#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/timing/part_store.h"

namespace panelplan {

/// The rules of the line, as steps: a block moves, or its work is done. It says when a step can be taken at the
/// earliest. Which step comes next is for a policy to say: `Dispatcher` for plans, and the replay for the past.
class Timetable {
public:
    /// All that later steps depend on. Going back to a copy undoes the steps since.
    struct State {
        struct Station {
            int block = -1;      ///< -1 while it is empty.
            bool isDone = false; ///< The block's work has its times.
            Minutes time = 0;    ///< When the block has its parts, or is done; if empty, when the last one left.
        };
        std::vector<Station> stations;
        std::vector<Minutes> teamsFree;
        std::vector<PartStore> stores;
        int entered = 0;
        Score score; ///< Of the blocks that have left.
    };

    /// The problem must outlive this. Its hours and windows may be changed before a `start`, its sizes not.
    explicit Timetable(const Problem& problem);

    /// Goes back to the problem's start state. `order` may leave out blocks; their visits are then meaningless.
    void start(std::span<const int> order);

    /// The block that can now move to this station, or -1. Station `stationCount` stands for the end of the line.
    [[nodiscard]] int nextFor(int station) const;
    [[nodiscard]] Minutes earliestArrival(int station) const;
    /// Moves that block, which takes its parts.
    void move(int station, Minutes time);

    /// For the block that waits at the station. It ends `work` minutes later, or later still if it has to pause.
    [[nodiscard]] Minutes earliestStart(int station, int team, Minutes work) const;
    void work(int station, int team, Interval interval);

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const State& state() const { return m_state; }
    [[nodiscard]] State& state() { return m_state; }
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }
    [[nodiscard]] Schedule& schedule() { return m_schedule; }

private:
    void arrive(int block, int station, Minutes time);

    const Problem& m_problem;
    Schedule m_schedule;
    State m_state;
};

} // namespace panelplan
