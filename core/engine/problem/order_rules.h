#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// The orders that `after` and the allowed positions permit.
class OrderRules {
public:
    /// `after` must be free of circles.
    explicit OrderRules(const Problem& problem);

    /// Whether every order is allowed.
    [[nodiscard]] bool isFree() const { return m_free; }
    [[nodiscard]] bool allowsOneOrderOnly() const;
    /// A block that no order can place, if there is no allowed order. `repaired` needs one to exist.
    [[nodiscard]] std::optional<int> unplaceableBlock() const;
    [[nodiscard]] bool allows(std::span<const int> order) const;
    /// The same for an order that was allowed before the blocks from `first` to before `end` changed places.
    [[nodiscard]] bool allowsChange(std::span<const int> order, int first, int end) const;
    /// An allowed order close to the wished one, and equal to it if that is allowed.
    [[nodiscard]] std::vector<int> repaired(std::span<const int> wished) const;

    /// The allowed positions, narrowed by the blocks that must come before and after.
    [[nodiscard]] int firstPosition(int block) const { return m_first[block]; }
    [[nodiscard]] int lastPosition(int block) const { return m_last[block]; }
    [[nodiscard]] const std::vector<int>& predecessors(int block) const { return m_predecessors[block]; }
    [[nodiscard]] const std::vector<int>& successors(int block) const { return m_successors[block]; }

private:
    [[nodiscard]] int blockCount() const { return static_cast<int>(m_first.size()); }

    std::vector<int> m_first;
    std::vector<int> m_last;
    std::vector<std::vector<int>> m_predecessors;
    std::vector<std::vector<int>> m_successors;
    bool m_free = true;
};

} // namespace panelplan
