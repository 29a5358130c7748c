#pragma once

#include "core/engine/timing/dispatcher.h"

namespace panelplan {

/// Just in time: a backward pass finds how late each step can come without a block ending after its due date or, if it
/// is late, after its present end. Blocks are then held back before the line, and the steps taken again.
class HoldBack {
public:
    /// The problem must outlive this.
    explicit HoldBack(const Problem& problem);

    /// Applies this to the dispatcher's last call. The times stay as they are unless the plan ranks better for it.
    const Schedule& apply(Dispatcher& dispatcher);

private:
    void reset();
    [[nodiscard]] Minutes latestStart(const Step& step, const Visit& visit, Minutes end) const;
    [[nodiscard]] Minutes latestArrival(const Timetable::Move& move, Minutes time);
    [[nodiscard]] Minutes latestEntry(int block, Minutes time, Minutes present);

    // Each holds the latest time of the step that came next, which the backward pass has seen last.
    const Problem& m_problem;
    std::vector<Minutes> m_blocks;
    std::vector<Minutes> m_spots;  ///< By station and lane: the next arrival.
    std::vector<Minutes> m_queues; ///< Likewise: the next block to come to a waiting place.
    std::vector<Minutes> m_teams;
    std::vector<double> m_dry;          ///< By part type.
    std::vector<Minutes> m_withdrawals; ///< By station.
    Minutes m_entry = kNever;
    int m_day = -1;
    std::vector<double> m_dayLoads;
    std::vector<Minutes> m_entries; ///< By block, like the next.
    std::vector<Minutes> m_lastStarts;
};

/// Decisions timed for the objective: as early as they can be, or just in time.
[[nodiscard]] Schedule timedFor(const Problem& problem, const Dispatch& dispatch, Objective objective);

} // namespace panelplan
