#include "core/engine/search/waves/move_batch.h"

namespace panelplan::waves {

void OrderMove::applyTo(WavePlan& plan) const {
    if (kind == Kind::Swap)
        plan.swap(first, last);
    else
        plan.rotate(first, kind == Kind::Later ? first + 1 : last, last + 1);
}

bool OrderMove::isAllowed(const WavePlan& plan, const std::vector<int>& positions) const {
    const OrderRules& rules = plan.model().rules;
    const int shift = kind == Kind::Swap ? 0 : kind == Kind::Later ? -1 : 1;
    const auto moved = [&](int position) {
        if (position == first && kind != Kind::Earlier)
            return last;
        if (position == last && kind != Kind::Later)
            return first;
        return position < first || position > last ? position : position + shift;
    };
    for (int position = first; position <= last; ++position) {
        const int block = plan.block(position);
        const int target = moved(position);
        if (target < rules.firstPosition(block) || target > rules.lastPosition(block))
            return false;
        for (const int earlier : rules.predecessors(block)) {
            if (moved(positions[earlier]) > target)
                return false;
        }
    }
    return true;
}

MoveBatch::MoveBatch(const WaveModel& model)
    : m_scratch(hwy::AllocateAligned<Ticks>(static_cast<std::size_t>(model.stateSize() + model.stations + model.parts) *
                                            kLanes)) {}

OrderMove MoveBatch::move(int lane) const {
    OrderMove move = m_widest;
    if (move.kind == OrderMove::Kind::Earlier)
        move.first += lane;
    else
        move.last -= lane;
    return move;
}

void MoveBatch::price(const WavePlan& plan, const OrderMove& widest, const Ticks* before, int cut,
                      const Ticks* latest) {
    m_widest = widest;
    priceLanes({plan, widest, count(), cut, before, latest, m_scratch.get(), m_delays.data(), m_tardiness.data()});
}

} // namespace panelplan::waves
