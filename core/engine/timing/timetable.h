#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

/// A plan's decisions without its times. A visit is numbered `block * stationCount + station`.
struct Dispatch {
    std::vector<int> order; ///< Blocks as they enter the line.
    std::vector<int> teams; ///< By visit.
    /// All visits, each behind those that must end before it can arrive. Teams serve their jobs in this order.
    std::vector<int> service;
};

/// The decisions behind a valid schedule. Timing them again makes no visit later.
[[nodiscard]] Dispatch dispatchOf(const Schedule& schedule);

/// Turns decisions into the earliest times that the rules allow. It keeps its buffers between calls, so a loop that
/// holds one per thread does not allocate. A result stays valid until the next call.
class Timetable {
public:
    /// The problem must outlive this. Its hours and windows may be changed between calls, its sizes not.
    explicit Timetable(const Problem& problem);

    /// Teams serve their jobs in the given order. With `actualMinutes`, by visit, a job starts when its planned length
    /// allows but takes the actual one, and pauses for the outages and absences that it then runs into.
    const Schedule& follow(const Dispatch& dispatch, std::span<const Minutes> actualMinutes = {});

    /// Teams serve the job that is ready first. `order` may leave out blocks; their visits are then meaningless.
    /// `teams` is by visit. Where it is empty or names a team that may not do the visit, the job goes to the team that
    /// would finish it first.
    const Schedule& firstComeFirstServed(std::span<const int> order, std::span<const int> teams = {});

    /// Of the blocks timed last.
    [[nodiscard]] Score score() const;

private:
    void reset(std::span<const int> order);
    void advanceBlocks(int station);
    void arrive(int position, int station, Minutes time);
    [[nodiscard]] Minutes earliestStart(int station, int team, Minutes duration) const;
    [[nodiscard]] int fastestTeam(int block, int station) const;
    [[nodiscard]] Minutes endWithPauses(int station, int team, Minutes start, Minutes duration) const;
    void work(int station, int team, std::optional<Minutes> actual = {});

    const Problem& m_problem;
    Schedule m_schedule;
    std::vector<int> m_arrived;  ///< By station: how many blocks have reached it; the last entry counts those done.
    std::vector<int> m_finished; ///< By station: how many blocks' work is timed.
    std::vector<Minutes> m_vacated;
    std::vector<Minutes> m_ready; ///< By station: when its block has its parts.
    std::vector<Minutes> m_teamFree;
    std::vector<long double> m_dry; ///< By part type: when its buffer would have been empty.
};

/// The order as entered, mended where `after` or a pin demands it, each job going to the team that finishes it first.
[[nodiscard]] Schedule scheduleAsEntered(const Problem& problem);

} // namespace panelplan
