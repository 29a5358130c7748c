#pragma once

#include "core/replan/routes.h"

namespace panelplan {

/// Routes in the making: by section and lane, the blocks in their order. A block may be in the first sections only.
using LaneOrders = std::vector<std::vector<std::vector<int>>>;

/// Tells whether the records can all be true on some routes, by taking each step as early as they allow.
class RouteTrial {
public:
    /// The arguments must outlive this. Of the routes it reads the waiting places and the hurried blocks.
    RouteTrial(const RunningLine& line, const Routes& routes);

    [[nodiscard]] bool holds(const LaneOrders& orders);
    /// After a trial that failed: the blocks that led up to the missed record or the jam.
    [[nodiscard]] const std::vector<int>& culprits() const { return m_culprits; }
    /// How many visits all trials so far have looked at.
    [[nodiscard]] std::int64_t effort() const { return m_effort; }

private:
    struct Step {
        int ahead = -1; ///< The visit that had the spot before.
        int cause = -1; ///< The visit that it waited for last.
        Minutes end = 0;
        Minutes arrive = 0;
        enum class State : std::uint8_t { Absent, Open, Waiting, Timed } state = State::Absent;
    };

    void link(const LaneOrders& orders);
    /// The visit whose arrival frees the spot for this one, or -1 if the end of the one ahead does.
    [[nodiscard]] int makingRoomFor(int visit) const;
    [[nodiscard]] int untimedBefore(int visit) const;
    [[nodiscard]] bool timeWithAllBefore(int visit);
    [[nodiscard]] bool time(int visit);

    const RunningLine& m_line;
    const Routes& m_routes;
    int m_stations;
    std::vector<StationRange> m_sections;
    std::vector<const VisitRecord*> m_records; ///< By visit, like the next.
    std::vector<Minutes> m_openUntil;          ///< By visit: a report shows that it ended no earlier.
    std::vector<Step> m_steps;
    std::vector<int> m_present;
    std::vector<int> m_stack;
    std::vector<int> m_culprits;
    std::int64_t m_effort = 0;
};

} // namespace panelplan
