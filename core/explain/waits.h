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
        Outage,        ///< The work would meet one.
        TeamReserved,  ///< For a job that it does first.
        Replanned,     ///< It had not begun by "now".
        Blocked,
        Release,
        Planned ///< No rule demands it.
    };
    Cause cause = Cause::Planned;
    Interval interval;
    int part = -1; ///< For `Parts`: the type that comes last.
    /// The job that holds the team, or the visit that holds the station. For `Parts`, the last that found the buffer
    /// full.
    VisitRef other;

    [[nodiscard]] bool isForTeam() const { return cause == Cause::TeamBusy || cause == Cause::TeamAbsent; }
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
    Waits(const Problem& problem, const Schedule& schedule, Records records = {});
    explicit Waits(const Plan& plan) : Waits(plan.problem, plan.schedule, recordsOf(plan)) {}

    /// For a schedule that has got other times, but the same decisions.
    void retime();

    /// From the arrival to the start, in time order: for parts until they are there, then for the team while it is busy
    /// or absent.
    [[nodiscard]] std::vector<Wait> of(int block, int station) const;
    [[nodiscard]] WaitTotals totals(int block, int station) const;
    /// From the end at the station before, or from time 0, to the arrival. It may be empty.
    [[nodiscard]] Wait beforeArrival(int block, int station) const;

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }

private:
    [[nodiscard]] Interval stintAt(VisitRef visit) const;
    /// For a team that is there and free.
    [[nodiscard]] Wait::Cause causeOfIdling(int block, int station, Interval interval) const;

    const Problem& m_problem;
    const Schedule& m_schedule;
    Records m_records;
    std::vector<std::vector<VisitRef>> m_jobs; ///< By team, in time order.
    std::vector<int> m_ahead;                  ///< By block: the one that entered before it, or -1.
    std::vector<Wait> m_forParts;              ///< By visit.
};

} // namespace panelplan
