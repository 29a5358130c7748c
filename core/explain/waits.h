#pragma once

#include "core/plan/plan.h"

namespace panelplan {

/// A stretch of a visit between its arrival and its start.
struct Wait {
    enum class Cause { Parts, TeamBusy, TeamAbsent, Other };
    Cause cause = Cause::Other;
    Interval interval;
    int part = -1;        ///< For `Parts`: the type that comes last.
    int busyBlock = -1;   ///< For `TeamBusy`: the job that holds the team.
    int busyStation = -1; ///< Likewise.
};

struct WaitTotals {
    Minutes parts = 0;
    Minutes team = 0;
    Minutes other = 0;
};

/// Why a plan's visits wait: for parts until they are there, then for the team while it is busy or absent.
/// The plan must outlive this.
class Waits {
public:
    explicit Waits(const Plan& plan);

    /// In time order; together they span from the arrival to the start.
    [[nodiscard]] std::vector<Wait> of(int block, int station) const;
    [[nodiscard]] WaitTotals totals(int block, int station) const;

private:
    struct Job {
        Interval interval;
        int block = 0;
        int station = 0;
    };
    struct Supply {
        Minutes ready = 0;
        int lastPart = -1;
    };

    const Plan& m_plan;
    std::vector<std::vector<Job>> m_jobs; ///< By team, in time order.
    std::vector<Supply> m_supply;         ///< By visit.
};

} // namespace panelplan
