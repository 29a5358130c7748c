#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan {

/// Small random changes to a dispatch.
class DispatchMoves {
public:
    /// The problem must outlive this, and have a block and a station.
    explicit DispatchMoves(const Problem& problem) : m_problem(problem), m_rules(problem) {}

    /// Returns false, and changes nothing, if the move drawn is not possible.
    bool tryMove(Dispatch& dispatch, Random& random) const;

private:
    /// Swaps two blocks or moves one. Teams and turns stay at their positions, where they fit each other.
    bool reorder(Dispatch& dispatch, Random& random) const;
    /// Changes who does a job, or when.
    bool changeService(Dispatch& dispatch, Random& random) const;
    bool handOver(Dispatch& dispatch, std::span<const int> visits, int index, Random& random) const;

    const Problem& m_problem;
    OrderRules m_rules;
};

} // namespace panelplan
