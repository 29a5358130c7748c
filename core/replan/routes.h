#pragma once

#include "core/replan/sightings.h"

namespace panelplan {

/// The lanes in which, and the order in which, the shop floor took the blocks: the baseline's, and new ones with a
/// record.
struct Routes {
    /// By section. Blocks that share a lane pass it in this order.
    std::vector<std::vector<int>> orders;
    std::vector<std::vector<int>> lanes; ///< By section, then block.
    /// By block: the station from which its planned times say nothing, since it is new or went ahead of others.
    std::vector<int> offPlanFrom;
    /// By station: today's waiting places, or as many as the past has used.
    std::vector<int> places;
    /// By block: its records leave no minute for some of its work, as when that was done before the plan's start.
    std::vector<bool> isHurried;
    /// All arrivals, in an order in which they can happen.
    std::vector<VisitRef> arrivals;

    [[nodiscard]] bool isOffPlan(int block, int station) const { return station >= offPlanFrom[block]; }
};

/// The least that a visit took, whatever its hours: a minute if it has any and was not passed in no time.
[[nodiscard]] Minutes leastWorkOf(const RunningLine& line, const Routes& routes, int block, int station);

/// The baseline's, except where the records show that a block took another lane or went ahead. Being late alone
/// changes nothing. The line must have stations.
[[nodiscard]] Routes routesOf(const RunningLine& line);

} // namespace panelplan
