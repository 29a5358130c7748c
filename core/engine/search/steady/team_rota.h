#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/support/random.h"

namespace panelplan {

/// Each team's jobs in order. Teams trade them while every block comes and goes as in the schedule, so a trade is
/// judged from the few jobs around it, and holds whatever else the line's rules are.
class TeamRota {
public:
    /// The schedule must be valid. Both must outlive this, which writes each trade into the schedule.
    TeamRota(const Problem& problem, Schedule& schedule, Objective objective);

    [[nodiscard]] bool hasChoice() const { return !m_free.empty(); }
    /// Draws a trade between two teams, and makes it if the jobs fit and it adds at most so many changes of station.
    void tryTrade(Random& random, int mostAdded);

private:
    struct Job {
        int block = 0;
        int station = 0;
        Interval room;          ///< From when it has its parts until the block must leave.
        Minutes soonestEnd = 0; ///< Just in time, a block must not be finished sooner.
    };
    /// Some of a team's jobs in a row, by their places in its list.
    struct Run {
        int team = 0;
        int from = 0;
        int to = 0;
    };

    [[nodiscard]] Visit& visitOf(int job) const { return m_schedule.at(m_jobs[job].block, m_jobs[job].station); }
    [[nodiscard]] std::span<const int> jobsOf(Run run) const;
    /// The place of the team's first job that ends after this time.
    [[nodiscard]] int placeAfter(int team, Minutes time) const;
    [[nodiscard]] bool coverClashes(Run run, Run& other, Random& random) const;
    [[nodiscard]] int changesWith(Run place, std::span<const int> jobs) const;
    [[nodiscard]] bool fits(Run place, std::span<const int> jobs);
    void exchange(Run one, Run other);

    const Problem& m_problem;
    Schedule& m_schedule;
    std::vector<Job> m_jobs;
    std::vector<int> m_free;                    ///< The jobs that several teams may do.
    std::vector<std::vector<int>> m_lists;      ///< By team.
    std::vector<std::pair<int, Visit>> m_moved; ///< By the trade that is being tried.
};

} // namespace panelplan
