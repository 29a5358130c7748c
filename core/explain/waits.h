#pragma once

#include "core/plan/records.h"

namespace panelplan {

/// A stretch of time in which a block gets no further, and why.
struct Wait {
    enum class Cause {
        Parts,
        TeamBusy,
        TeamAbsent,
        BeforeAbsence, ///< The team could not finish in time.
        OffShift,
        Outage,       ///< The work would meet one, of the station or of its lane.
        TeamReserved, ///< For a job that it does first.
        Replanned,    ///< It had not begun by "now".
        Blocked,
        PlacesTaken, ///< The waiting places in front of the next station.
        Release,
        EntersBehind, ///< The block ahead of it in the order has not entered.
        DailyLimit,
        JustInTime,
        Planned ///< No rule demands it.
    };
    Cause cause = Cause::Planned;
    Interval interval;
    int part = -1; ///< For `Parts`: the type that comes last.
    /// The job that holds the team, or the visit that holds the lane or frees a waiting place. For `Parts`, the last
    /// that found the buffer full; for `DailyLimit`, the first to enter on the day of the last entry.
    VisitRef other;
    int limit = -1; ///< For `DailyLimit`: the one that leaves no room on the day on which the wait begins.

    [[nodiscard]] bool isForTeam() const {
        return cause == Cause::TeamBusy || cause == Cause::TeamAbsent || cause == Cause::OffShift;
    }
    /// Whether a block that is released stays off a free lane.
    [[nodiscard]] bool holdsBack() const {
        return cause == Cause::EntersBehind || cause == Cause::DailyLimit || cause == Cause::JustInTime;
    }
};

/// As the schedule CSV sums them up.
struct WaitTotals {
    Minutes parts = 0;
    Minutes team = 0;
    Minutes other = 0;
};

/// The one cause of each wait, for the chart, the reasons, the exports and the critical path.
class Waits {
public:
    /// The problem and the schedule, or the plan, must outlive this.
    Waits(const Problem& problem, const Schedule& schedule, Records records = {},
          Objective objective = Objective::Makespan);
    explicit Waits(const Plan& plan) : Waits(plan.problem, plan.schedule, recordsOf(plan), plan.origin.objective) {}

    /// For a schedule that has got other times, but the same decisions.
    void retime();

    /// From the arrival to the start, in time order: for parts until they are there, then for the team while it is
    /// busy, absent or off shift.
    [[nodiscard]] std::vector<Wait> of(int block, int station) const;
    [[nodiscard]] WaitTotals totals(int block, int station) const;
    /// From the end at the station before, or from time 0, to the arrival; if it holds the block back, from when the
    /// block could have entered otherwise. It may be empty, like the next.
    [[nodiscard]] Wait beforeArrival(int block, int station) const;
    /// From the end to the leaving.
    [[nodiscard]] Wait beforeLeaving(int block, int station) const;

    /// The blocks that take a lane of a station, in their order there.
    [[nodiscard]] std::span<const int> blocksIn(int station, int lane) const {
        return m_lanes[m_problem.stations[station].section][lane];
    }
    /// What has entered ahead of the block on the day of this time, as a daily limit counts it.
    [[nodiscard]] double loadAheadOf(int block, int limit, Minutes time) const;

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }

private:
    void orderLanes();
    [[nodiscard]] std::optional<Wait> holdingBack(int block, Minutes vacated) const;
    /// The daily limit that has no room for the block on the day of this time, or -1.
    [[nodiscard]] int fullLimit(int block, Minutes time) const;
    /// The place in the order from which on blocks enter at this time or later.
    [[nodiscard]] int firstEntryFrom(Minutes time) const;
    [[nodiscard]] Interval stintAt(VisitRef visit) const;
    /// For a team that is there and free.
    [[nodiscard]] Wait::Cause causeOfIdling(int block, int station, Interval interval) const;

    const Problem& m_problem;
    const Schedule& m_schedule;
    Records m_records;
    bool m_isTimely;
    std::vector<std::vector<VisitRef>> m_jobs;          ///< By team, in time order.
    std::vector<int> m_positions;                       ///< By block.
    std::vector<int> m_ahead;                           ///< By visit: the block that had its lane before it, or -1.
    std::vector<std::vector<std::vector<int>>> m_lanes; ///< By section and lane.
    std::vector<Wait> m_forParts;                       ///< By visit.
};

} // namespace panelplan
