#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/search/run/search_run.h"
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

/// Draws changes of order that are allowed and add no breach. Counting breaches is far cheaper than timing, so it draws
/// again until one adds none. One that does gets a few chances to be mended by a second.
class Reorderer {
public:
    struct Change {
        int breaches = 0; ///< Never above 0.
        bool isSwap = false;
    };

    /// The arguments must outlive this.
    Reorderer(const Problem& problem, const OrderRules& rules) : m_problem(problem), m_rules(rules) {}

    /// Before drawing on this order. No position before `first` or from `end` on will change.
    void focus(std::span<const int> order, int first, int end);
    /// Exchanges the first block with one up to `last`. If it finds no such change, the order stays as it is.
    [[nodiscard]] std::optional<Change> draw(std::vector<int>& order, int last, Random& random);
    /// The blocks in focus, as they were.
    [[nodiscard]] std::span<const int> before() const { return m_before; }
    void undo(std::vector<int>& order) const { std::ranges::copy(m_before, order.begin() + m_first); }

private:
    const Problem& m_problem;
    const OrderRules& m_rules;
    int m_first = 0;
    int m_breaches = 0;
    std::vector<int> m_before;
    std::vector<int> m_unmended;
};

/// An allowed order that is like the wished one, with as few breaches as a short search finds. It times nothing.
[[nodiscard]] std::vector<int> withFewBreaches(const Problem& problem, const OrderRules& rules,
                                               std::span<const int> wished, Random& random);

/// What a search may start from, with few breaches: the order of the run's best plan, and that by date if dates count.
[[nodiscard]] std::vector<std::vector<int>> firstOrders(const SearchRun& run, const OrderRules& rules);

} // namespace panelplan
