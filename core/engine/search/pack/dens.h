#pragma once

#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {

/// The best plans that the pack has found, one for each wolf to set out from. The first three are α, β and δ.
///
/// `a` is the paper's convergence factor, here from 1 down to 0.
class Dens {
public:
    Dens(int count, Objective objective) : m_count(count), m_objective(objective) {}

    /// Keeps the best of these and of the present ones. While `a` is large, one that is much like a better one ranks
    /// last.
    void admit(std::vector<Find> finds, double a);
    /// Best first.
    [[nodiscard]] const Find& at(int rank) const { return m_finds[rank]; }
    /// The order of one den, moved toward that of a leader.
    [[nodiscard]] std::vector<int> ledOrder(int rank, Random& random) const;

private:
    int m_count;
    Objective m_objective;
    std::vector<Find> m_finds;
};

/// How many blocks follow another one in the two orders.
[[nodiscard]] int neighboursApart(std::span<const int> one, std::span<const int> other);

/// A step on the path from an order to a leader's: these positions get the leader's blocks, and the others keep their
/// order.
[[nodiscard]] std::vector<int> stepToward(std::vector<int> order, std::span<const int> leader, int first, int count);

} // namespace panelplan::hybrid
