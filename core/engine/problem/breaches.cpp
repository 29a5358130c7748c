#include "core/engine/problem/breaches.h"

#include <unordered_set>
#include <utility>

namespace panelplan {
namespace {

/// One rule's groups along the order of entry, which reaches back before the start.
class GroupSequence {
public:
    GroupSequence(const Problem& problem, int rule, std::span<const int> order)
        : m_rule(problem.sequenceRules[rule]), m_entered(problem.start.entered[rule]), m_order(order),
          m_first(static_cast<int>(std::max(problem.start.remembered.size(), problem.start.blocks.size()))) {}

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

    /// Tells `judge` for each position whether a run of a group begins there, or its block is one too many.
    template <class Judge>
    void scan(int from, int end, Judge judge) const {
        if (!isSpacing()) {
            for (int position = from, before = at(from - 1); position < end; ++position) {
                const int group = m_rule.groups[m_order[position]];
                judge(position, (group >= 0) & (group != std::exchange(before, group)));
            }
            return;
        }
        const int span = reach();
        int picked = 0;
        for (int position = from - span; position < from; ++position)
            picked += at(position) + 1;
        for (int position = from; position < end; ++position) {
            const int group = m_rule.groups[m_order[position]];
            judge(position, (group >= 0) & (picked >= m_rule.most));
            picked += group - at(position - span);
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
        groups.scan(groups.first(), static_cast<int>(order.size()), [&](int position, bool isFound) {
            if (isFound && (groups.isSpacing() || !seen.insert(groups.at(position)).second))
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
        if (groups.first() >= std::ssize(order))
            break;
        groups.scan(std::max(first, groups.first()), std::min<int>(std::ssize(order), end + groups.reach()),
                    [&](int, bool isFound) { count += isFound ? 1 : 0; });
    }
    return count;
}

} // namespace panelplan
