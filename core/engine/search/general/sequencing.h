#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"

namespace panelplan {

/// Two stretches of an order change places; either may be empty. What lies between them stays between them.
struct Exchange {
    int first = 0; ///< The earlier stretch begins here.
    int firstEnd = 0;
    int second = 0;
    int end = 0; ///< Of the later stretch.

    void applyTo(std::vector<int>& order) const;
};

/// Moves or swaps the block at `first` and one at `other`, further back; mostly with the blocks that rules tie to them.
[[nodiscard]] Exchange drawExchange(const Problem& problem, std::span<const int> order, int first, int other,
                                    Random& random);

/// An allowed order that is like the wished one, with as few breaches as a short search finds. It times nothing.
[[nodiscard]] std::vector<int> withFewBreaches(const Problem& problem, const OrderRules& rules,
                                               std::span<const int> wished, Random& random);

} // namespace panelplan
