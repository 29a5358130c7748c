#include "core/engine/search/pack/dens.h"

namespace panelplan::hybrid {

void Dens::admit(std::vector<Find> finds, double a) {
    std::ranges::move(m_finds, std::back_inserter(finds));
    std::ranges::stable_sort(
        finds, [this](const Find& one, const Find& other) { return isBetter(one.score, other.score, m_objective); });
    m_finds.clear();
    std::vector<Find> alike;
    for (Find& find : finds) {
        const auto isClose = [&](const Find& kept) {
            return neighboursApart(find.order, kept.order) <=
                   tuning::kApart * a * static_cast<double>(find.order.size());
        };
        (std::ranges::any_of(m_finds, isClose) ? alike : m_finds).push_back(std::move(find));
    }
    std::ranges::move(alike, std::back_inserter(m_finds));
    m_finds.resize(m_count);
}

std::vector<int> Dens::ledOrder(int rank, Random& random) const {
    const int leaders = std::min(3, m_count);
    const int leader = rank < leaders ? (rank + random.between(1, leaders - 1)) % leaders : random.below(leaders);
    const int blocks = static_cast<int>(at(rank).order.size());
    const int count =
        std::min(blocks, static_cast<int>(std::ceil(blocks * tuning::kStride * random.uniform(0.5, 1.5))));
    return stepToward(at(rank).order, at(leader).order, random.below(blocks - count + 1), count);
}

int neighboursApart(std::span<const int> one, std::span<const int> other) {
    std::vector<int> next(one.size(), -1);
    for (std::size_t position = 1; position < one.size(); ++position)
        next[one[position - 1]] = one[position];
    int apart = 0;
    for (std::size_t position = 1; position < other.size(); ++position)
        apart += next[other[position - 1]] == other[position] ? 0 : 1;
    return apart;
}

std::vector<int> stepToward(std::vector<int> order, std::span<const int> leader, int first, int count) {
    const std::span<const int> taken = leader.subspan(first, count);
    std::vector<bool> isTaken(order.size());
    for (const int block : taken)
        isTaken[block] = true;
    std::erase_if(order, [&](int block) { return isTaken[block]; });
    order.insert(order.begin() + first, taken.begin(), taken.end());
    return order;
}

} // namespace panelplan::hybrid
