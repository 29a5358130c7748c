#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan {

/// Small random changes to a dispatch. Each returns false, and changes nothing, if the move drawn is not possible.
class DispatchMoves {
public:
    /// The problem must outlive this, and have a block and a station.
    explicit DispatchMoves(const Problem& problem) : m_problem(problem), m_rules(problem) {}

    /// Swaps two blocks or moves one. Teams and turns stay at their positions, where they fit each other.
    bool reorder(Dispatch& dispatch, Random& random) const;
    /// Changes who does one of these visits, or when. They are sorted by turn, and no turn falls below the first's.
    bool changeService(Dispatch& dispatch, std::span<const int> visits, Random& random) const;
    /// One or the other, anywhere in the plan.
    bool tryMove(Dispatch& dispatch, Random& random) const;

private:
    bool handOver(Dispatch& dispatch, std::span<const int> visits, int index, Random& random) const;

    const Problem& m_problem;
    OrderRules m_rules;
};

/// All visits, sorted by turn.
[[nodiscard]] std::vector<int> visitsInTurn(const Dispatch& dispatch);

} // namespace panelplan
