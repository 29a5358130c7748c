#include "core/engine/search/flowshop/order_annealer.h"

#include "core/engine/search/run/tuning.h"

#include <algorithm>
#include <numeric>

namespace panelplan::flowshop {

OrderAnnealer::OrderAnnealer(const FlowShop& line)
    : m_line(line), m_mirror(line.mirrored()), m_movers{BlockMover(line), BlockMover(line)}, m_swapper(line) {}

void OrderAnnealer::moveBlocks(Permutation& current, Permutation& best, int batches, double temperature,
                               Random& random) {
    BlockMover& mover = m_movers[0];
    std::vector<int>& starts = m_starts[0];
    m_stretches[0].choose(m_line, m_mirror, current.order, random);
    mover.setSurroundings(m_stretches[0].head, m_stretches[0].tail);
    const std::span<int> stretch = m_stretches[0].blocks;
    const int size = static_cast<int>(stretch.size());
    const double scale = temperature * m_line.meanTime();
    for (; batches > 0; --batches) {
        starts.resize(std::min(size, BlockMover::kLanes));
        int start = random.below(size);
        for (int& lane : starts)
            lane = start = start + 1 == size ? 0 : start + 1;
        mover.price(stretch, starts, random.chance(0.5));

        int chosen = -1;
        double least = current.makespan + 0.5;
        for (int lane = 0; lane < std::ssize(starts); ++lane) {
            if (const double cost = mover.makespan(lane) - scale * random.roughExponential(); cost < least) {
                least = cost;
                chosen = lane;
            }
        }
        if (chosen < 0)
            continue;
        const auto from = stretch.begin() + starts[chosen];
        const auto to = stretch.begin() + mover.place(chosen);
        if (to < from)
            std::rotate(to, from, from + 1);
        else
            std::rotate(from, from + 1, to + 1);
        current.makespan = mover.makespan(chosen);
        if (current.makespan < best.makespan)
            best = current;
    }
}

void OrderAnnealer::swapRuns(Permutation& current, Permutation& best, int runs, double temperature, Random& random) {
    m_stretches[0].choose(m_line, m_mirror, current.order, random);
    m_swapper.begin(m_stretches[0]);
    while (m_swapper.makeNextSwap(runs, temperature * m_line.meanTime(), random)) {
        current.makespan = m_swapper.makespan();
        if (current.makespan < best.makespan)
            best = current;
    }
}

/// A trade swaps two blocks or hands one over. It counts the sum of the two makespans and how far they are from the
/// mean.
void OrderAnnealer::trade(std::span<Permutation> lines, double temperature, Random& random) {
    const int count = static_cast<int>(lines.size());
    const int first = random.below(count);
    const std::array both{&lines[first], &lines[(first + random.between(1, count - 1)) % count]};
    const bool handsOver = both[0]->order.size() > 1 && random.chance(tuning::flowshop::kHandOverChance);
    std::array<std::array<int, BlockMover::kLanes>, 2> leaving{};
    const int trades = handsOver ? 1 : BlockMover::kLanes;
    for (const int side : {0, 1}) {
        Stretch& stretch = m_stretches[side];
        stretch.choose(m_line, m_mirror, both[side]->order, random);
        m_movers[side].setSurroundings(stretch.head, stretch.tail);
        m_starts[side].resize(trades);
        for (int lane = 0; lane < trades; ++lane) {
            m_starts[side][lane] = random.below(static_cast<int>(stretch.blocks.size()));
            leaving[side][lane] = stretch.blocks[m_starts[side][lane]];
        }
    }
    for (int side = handsOver ? 1 : 0; side < 2; ++side)
        m_movers[side].priceReplacements(m_stretches[side].blocks, m_starts[side], !handsOver, leaving[1 - side],
                                         random.chance(0.5));
    Permutation rest;
    if (handsOver) {
        std::ranges::remove_copy(both[0]->order, std::back_inserter(rest.order), leaving[0][0]);
        rest.makespan = m_line.makespan(rest.order);
    }

    double mean = 0;
    for (const Permutation& line : lines)
        mean += static_cast<double>(line.makespan) / count;
    const auto costOf = [&](std::int32_t makespan) {
        return makespan + (makespan - mean) * (makespan - mean) / (tuning::flowshop::kImbalance * m_line.meanTime());
    };
    int chosen = -1;
    double least = costOf(both[0]->makespan) + costOf(both[1]->makespan);
    for (int lane = 0; lane < trades; ++lane) {
        const double cost = costOf(handsOver ? rest.makespan : m_movers[0].makespan(lane)) +
                            costOf(m_movers[1].makespan(lane)) -
                            temperature * m_line.meanTime() * random.roughExponential();
        if (cost < least)
            std::tie(least, chosen) = std::pair(cost, lane);
    }
    if (chosen < 0)
        return;
    if (handsOver)
        *both[0] = std::move(rest);
    for (int side = handsOver ? 1 : 0; side < 2; ++side) {
        std::vector<int>& order = both[side]->order;
        if (!handsOver)
            order.erase(order.begin() + m_stretches[side].first + m_starts[side][chosen]);
        order.insert(order.begin() + m_stretches[side].first + m_movers[side].place(chosen), leaving[1 - side][chosen]);
        both[side]->makespan = m_movers[side].makespan(chosen);
    }
}

} // namespace panelplan::flowshop
