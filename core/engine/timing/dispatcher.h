#pragma once

#include "core/engine/timing/timetable.h"

namespace panelplan {

/// A plan's decisions without its times. A visit is numbered `block * stationCount + station`.
struct Dispatch {
    std::vector<int> order; ///< Blocks as they enter the line.
    /// By visit. A job whose team may not do it goes to the team that would finish it first.
    std::vector<int> teams;
    /// By visit. Of the jobs whose blocks have arrived, the one with the lowest turn is timed next, so teams serve
    /// their jobs in this order as far as the line lets them. Any turns give a valid schedule.
    std::vector<Minutes> turns;
};

/// The decisions behind a schedule. If it is valid, timing them again makes no visit later.
[[nodiscard]] Dispatch dispatchOf(const Schedule& schedule);

/// Turns decisions into the earliest times that the timetable allows. It keeps its memory between calls, so a loop that
/// holds one per thread does not allocate. A result stays valid until the next call.
class Dispatcher {
public:
    /// The problem must outlive this.
    explicit Dispatcher(const Problem& problem) : m_timetable(problem), m_queue(problem.stations.size()) {}

    /// With `actualMinutes`, by visit, a job starts when its planned length allows but takes the actual one, and pauses
    /// for the outages and absences that it then runs into.
    const Schedule& follow(const Dispatch& dispatch, std::span<const Minutes> actualMinutes = {});
    /// Teams serve the job that is ready first. `order` may leave out blocks, and `teams` may be empty.
    const Schedule& firstComeFirstServed(std::span<const int> order, std::span<const int> teams = {});

    /// The line when the next job has this turn or a later one.
    const Timetable::State& followUntil(const Dispatch& dispatch, Minutes turn);
    /// Times the rest from there, for a dispatch with the same order and the same decisions before that turn.
    void resume(const Timetable::State& state, const Dispatch& dispatch);

    /// Of the blocks timed last.
    [[nodiscard]] const Score& score() const { return m_timetable.state().score; }

private:
    struct Decisions {
        std::span<const int> teams;
        std::span<const Minutes> turns; ///< Without them, a job's turn is the time at which it is ready.
        std::span<const Minutes> actualMinutes;
    };

    void run(const Decisions& decisions, Minutes endTurn = kNever);
    void enqueue(int station, const Decisions& decisions);
    void serve(int station, const Decisions& decisions);
    [[nodiscard]] int teamFor(int block, int station, std::span<const int> teams) const;

    Timetable m_timetable;
    std::vector<Minutes>
        m_queue; ///< By station: its job's turn and its own place, packed so that the least goes first.
};

/// The order as entered, mended where `after` or a pin demands it, each job going to the team that finishes it first.
[[nodiscard]] Schedule scheduleAsEntered(const Problem& problem);

} // namespace panelplan
