#include "core/engine/search/flowshop/stretch.h"

namespace panelplan::flowshop {

void Stretch::choose(const FlowShop& line, const FlowShop& mirror, std::vector<int>& order, Random& random) {
    const int count = static_cast<int>(order.size());
    const int size = std::min(count, BlockMover::kLongestStretch);
    first = random.windowStart(size, count);
    blocks = std::span(order).subspan(first, size);
    head.assign(line.stations(), 0);
    tail.assign(line.stations(), 0);
    for (int position = 0; position < first; ++position)
        line.follow(order[position], head.data());
    for (int position = count - 1; position >= first + size; --position)
        mirror.follow(order[position], tail.data());
}

} // namespace panelplan::flowshop
