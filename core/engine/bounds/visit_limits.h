#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// What holds for a visit in every valid schedule, as it does when its block has the line to itself.
struct VisitLimit {
    Minutes arrive = 0; ///< At the earliest.
    Minutes start = 0;  ///< At the earliest.
    Minutes work = 0;   ///< With the fastest team.
    Minutes stay = 0;   ///< The work, and the wait for pieces that even a full buffer cannot hold.
    Minutes tail = 0;   ///< The stays at all later stations.
};

class VisitLimits {
public:
    explicit VisitLimits(const Problem& problem);
    [[nodiscard]] const VisitLimit& at(int block, int station) const { return m_limits[block * m_stations + station]; }

private:
    int m_stations;
    std::vector<VisitLimit> m_limits;
};

[[nodiscard]] inline double minutesToMake(const Problem::Part& part, double pieces) {
    return 60 * pieces / part.rate;
}

/// What rounding forgives a whole plan: each job may be that much short of its hours, and ahead of its parts.
[[nodiscard]] inline double roundingSlackOf(const Problem& problem) {
    return 2 * kRoundingSlack * problem.blockCount() * problem.stationCount();
}

/// A bound in whole minutes from one that was added up in floating point and from times rounded with slack.
[[nodiscard]] inline Minutes safeCeiling(double minutes) {
    return roundUpToMinute(minutes * (1 - 1e-12) - 0.01);
}

} // namespace panelplan
