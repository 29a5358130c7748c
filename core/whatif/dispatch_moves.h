#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/timetable.h"

namespace panelplan {

/// Small random changes to a plan's order, staffing and teams' sequences that keep every rule.
class DispatchMoves {
public:
    /// The problem must outlive this, and have a block and a station.
    explicit DispatchMoves(const Problem& problem);

    /// False if the move that was drawn is not possible; the dispatch is then as it was.
    bool tryMove(Dispatch& dispatch, Random& random) const;

private:
    bool reorderBlocks(Dispatch& dispatch, Random& random) const;
    bool changeTeam(Dispatch& dispatch, Random& random) const;
    bool exchangeTeams(Dispatch& dispatch, Random& random) const;
    bool serveNextJobFirst(Dispatch& dispatch, Random& random) const;
    [[nodiscard]] std::span<const int> teamsFor(int visit) const;
    [[nodiscard]] bool mayDo(int team, int visit) const;

    const Problem& m_problem;
    OrderRules m_rules;
    int m_stations;
};

} // namespace panelplan
