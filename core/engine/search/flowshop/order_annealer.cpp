#include "core/engine/search/flowshop/order_annealer.h"

#include "core/engine/search/run/tuning.h"

#include <algorithm>
#include <numeric>

namespace panelplan::flowshop {

OrderAnnealer::OrderAnnealer(const FlowShop& line, int longestRun)
    : m_line(line), m_mirror(line.mirrored()), m_longestRun(longestRun), m_mover(line), m_head(line.stations()),
      m_tail(line.stations()) {}

std::span<int> OrderAnnealer::chooseStretch(std::vector<int>& order, Random& random) {
    const int count = m_line.blocks();
    const int size = std::min(count, RunMover::kLongestStretch);
    const int first = random.windowStart(size, count);
    std::ranges::fill(m_head, 0);
    std::ranges::fill(m_tail, 0);
    for (int position = 0; position < first; ++position)
        m_line.follow(order[position], m_head.data());
    for (int position = count - 1; position >= first + size; --position)
        m_mirror.follow(order[position], m_tail.data());
    m_mover.setSurroundings(m_head, m_tail);
    return std::span(order).subspan(first, size);
}

void OrderAnnealer::anneal(Permutation& current, Permutation& best, int batches, double temperature, Random& random) {
    const std::span<int> stretch = chooseStretch(current.order, random);
    const int size = static_cast<int>(stretch.size());
    const double scale = temperature * m_line.meanTime();
    for (; batches > 0; --batches) {
        int length = 1;
        while (length < std::min(m_longestRun, size - 1) && random.chance(tuning::flowshop::kLongerRunChance))
            ++length;
        const int choices = size - length + 1;
        m_starts.resize(std::min(choices, RunMover::kLanes));
        int start = random.below(choices);
        for (int& lane : m_starts)
            lane = start = start + 1 == choices ? 0 : start + 1;
        m_mover.price(stretch, m_starts, length, random.chance(0.5));

        int chosen = -1;
        double least = current.makespan + 0.5;
        for (int lane = 0; lane < std::ssize(m_starts); ++lane) {
            if (const double cost = m_mover.makespan(lane) - scale * random.roughExponential(); cost < least) {
                least = cost;
                chosen = lane;
            }
        }
        if (chosen < 0)
            continue;
        const auto from = stretch.begin() + m_starts[chosen];
        const auto to = stretch.begin() + m_mover.place(chosen);
        if (to < from)
            std::rotate(to, from, from + length);
        else
            std::rotate(from, from + length, to + length);
        current.makespan = m_mover.makespan(chosen);
        if (current.makespan < best.makespan)
            best = current;
    }
}

} // namespace panelplan::flowshop
