#include "core/engine/problem/breaches.h"

#include <unordered_set>

namespace panelplan {
namespace {

/// One rule's groups along the order of entry, which reaches back before the start.
class GroupSequence {
public:
    GroupSequence(const Problem& problem, int rule, std::span<const int> order)
        : m_rule(problem.sequenceRules[rule]), m_entered(problem.start.entered[rule]), m_order(order),
          m_first(std::max(problem.start.remembered, static_cast<int>(problem.start.blocks.size()))) {}

    /// The first position that is still open.
    [[nodiscard]] int first() const { return m_first; }
    [[nodiscard]] int at(int position) const {
        if (position >= m_first)
            return m_rule.groups[m_order[position]];
        const auto index = std::ssize(m_entered) - (m_first - position);
        return index < 0 ? -1 : m_entered[index];
    }
    /// How far behind a block the rule feels it.
    [[nodiscard]] int reach() const {
        return isSpacing() ? std::min<int>(m_rule.of - 1, std::ssize(m_order) + std::ssize(m_entered)) : 1;
    }
    [[nodiscard]] bool isSpacing() const { return m_rule.kind == Problem::SequenceRule::Kind::Spacing; }

    /// Calls `found` for each position at which a run of a group begins, or at which a block is one too many.
    template <class Found>
    void scan(int from, int end, Found found) const {
        int picked = 0;
        for (int position = from - reach(); isSpacing() && position < from; ++position)
            picked += at(position) + 1;
        for (int position = from; position < end; ++position) {
            const int group = at(position);
            if (group >= 0 && (isSpacing() ? picked >= m_rule.most : group != at(position - 1)))
                found(position);
            picked += isSpacing() ? group - at(position - reach()) : 0;
        }
    }

private:
    const Problem::SequenceRule& m_rule;
    std::span<const int> m_entered;
    std::span<const int> m_order;
    int m_first;
};

} // namespace

std::vector<Breach> breachesOf(const Problem& problem, std::span<const int> order) {
    std::vector<Breach> breaches;
    for (int rule = 0; rule < std::ssize(problem.sequenceRules); ++rule) {
        const GroupSequence groups(problem, rule, order);
        if (groups.first() >= std::ssize(order))
            break;
        std::unordered_set<int> seen(problem.start.entered[rule].begin(), problem.start.entered[rule].end());
        groups.scan(groups.first(), static_cast<int>(order.size()), [&](int position) {
            if (groups.isSpacing() || !seen.insert(groups.at(position)).second)
                breaches.push_back({rule, position});
        });
    }
    return breaches;
}

int breachesAround(const Problem& problem, std::span<const int> order, int first, int end,
                   std::optional<Problem::SequenceRule::Kind> only) {
    int count = 0;
    for (int rule = 0; rule < std::ssize(problem.sequenceRules); ++rule) {
        if (only && problem.sequenceRules[rule].kind != *only)
            continue;
        const GroupSequence groups(problem, rule, order);
        groups.scan(std::max(first, groups.first()), std::min<int>(std::ssize(order), end + groups.reach()),
                    [&](int) { ++count; });
    }
    return count;
}

} // namespace panelplan
