#include "core/engine/problem/order_rules.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace panelplan {

OrderRules::OrderRules(const Problem& problem)
    : m_predecessors(problem.blocks.size()), m_successors(problem.blocks.size()) {
    const int count = problem.blockCount();
    std::vector<int> sorted; // Each block behind its predecessors.
    std::vector<int> waitingFor(count);
    for (int block = 0; block < count; ++block) {
        const Problem::Block& rules = problem.blocks[block];
        m_first.push_back(std::max(0, rules.firstPosition));
        m_last.push_back(std::min(count - 1, rules.lastPosition));
        m_free = m_free && rules.after.empty() && m_first.back() == 0 && m_last.back() == count - 1;
        m_predecessors[block] = rules.after;
        for (const int earlier : rules.after)
            m_successors[earlier].push_back(block);
        waitingFor[block] = static_cast<int>(rules.after.size());
        if (rules.after.empty())
            sorted.push_back(block);
    }
    for (std::size_t next = 0; next < sorted.size(); ++next) {
        const int block = sorted[next];
        for (const int later : m_successors[block]) {
            m_first[later] = std::max(m_first[later], std::min(m_first[block], count) + 1);
            if (--waitingFor[later] == 0)
                sorted.push_back(later);
        }
    }
    for (auto block = sorted.rbegin(); block != sorted.rend(); ++block) {
        for (const int earlier : m_predecessors[*block])
            m_last[earlier] = std::min(m_last[earlier], std::max(m_last[*block], 0) - 1);
    }
}

bool OrderRules::allowsOneOrderOnly() const {
    return std::inner_product(m_first.begin(), m_first.end(), m_last.begin(), 0, std::plus{}, std::less{}) <= 1;
}

// With the positions narrowed, placing the most urgent block first finds an order whenever there is one.
std::optional<int> OrderRules::unplaceableBlock() const {
    std::vector<int> byFirst(blockCount());
    std::iota(byFirst.begin(), byFirst.end(), 0);
    std::ranges::stable_sort(byFirst, {}, [this](int block) { return m_first[block]; });
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> open;
    auto next = byFirst.begin();
    for (int position = 0; next != byFirst.end() || !open.empty(); ++position) {
        if (open.empty())
            position = std::max(position, m_first[*next]);
        for (; next != byFirst.end() && m_first[*next] <= position; ++next)
            open.emplace(m_last[*next], *next);
        if (open.top().first < position)
            return open.top().second;
        open.pop();
    }
    return std::nullopt;
}

bool OrderRules::allows(std::span<const int> order) const {
    if (m_free)
        return true;
    std::vector<bool> placed(blockCount());
    int position = 0;
    for (const int block : order) {
        if (position < m_first[block] || position > m_last[block] ||
            !std::ranges::all_of(m_predecessors[block], [&](int earlier) { return placed[earlier]; }))
            return false;
        placed[block] = true;
        ++position;
    }
    return true;
}

bool OrderRules::allowsChange(std::span<const int> order, int first, int end) const {
    for (int position = first; position < end && !m_free; ++position) {
        const int block = order[position];
        const auto behind = order.subspan(position, end - position);
        if (position < m_first[block] || position > m_last[block] ||
            (!m_predecessors[block].empty() &&
             std::ranges::find_first_of(behind, m_predecessors[block]) != behind.end()))
            return false;
    }
    return true;
}

// Each position takes the first wished block that may go there and leaves room for the blocks with deadlines.
std::vector<int> OrderRules::repaired(std::span<const int> wished) const {
    std::vector<int> order(wished.begin(), wished.end());
    if (allows(order))
        return order;
    std::vector<int> urgent;
    std::ranges::copy_if(order, std::back_inserter(urgent), [&](int b) { return m_last[b] < blockCount() - 1; });
    std::ranges::stable_sort(urgent, {}, [this](int block) { return m_last[block]; });
    std::vector<int> waitingFor;
    waitingFor.reserve(order.size());
    for (const auto& earlier : m_predecessors)
        waitingFor.push_back(static_cast<int>(earlier.size()));

    for (int position = 0; position < blockCount(); ++position) {
        int fullUntil = blockCount() - 1; // The positions up to here are all needed by blocks that cannot go later.
        for (int rank = 0; rank < std::ssize(urgent); ++rank) {
            if (m_last[urgent[rank]] <= position + rank) {
                fullUntil = m_last[urgent[rank]];
                break;
            }
        }
        const auto here = order.begin() + position;
        const auto chosen = std::find_if(here, order.end(), [&](int block) {
            return waitingFor[block] == 0 && m_first[block] <= position && m_last[block] <= fullUntil;
        });
        if (chosen != order.end())
            std::rotate(here, chosen, chosen + 1);
        std::erase(urgent, *here);
        for (const int later : m_successors[*here])
            --waitingFor[later];
    }
    return order;
}

} // namespace panelplan
