// The best partner for a run of blocks, a position in each lane. Highway compiles this file once for each instruction
// set.
#include "core/engine/search/flowshop/run_swapper.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/flowshop/swap_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::flowshop::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using SwapTag = hn::CappedTag<std::int16_t, BlockMover::kLanes>;
using Positions = hn::Vec<SwapTag>;

/// From a row, either each lane's own position or the same one in all.
template <bool ByLane>
HWY_INLINE Positions fromRow(const std::int16_t* rows, int row) {
    if constexpr (ByLane)
        return hn::LoadU(SwapTag(), rows + row * RunSwapper::kRow);
    else
        return hn::Set(SwapTag(), rows[row * RunSwapper::kRow]);
}

/// What it adds to the makespan to put the run from `source` in the place of so many blocks at `target`. One of these
/// two positions is that of the first lane.
template <bool TargetByLane>
HWY_INLINE Positions costOfReplacing(const RunSwapper::Frame& frame, int target, int removed, int source, int length) {
    const int last = frame.stations - 1;
    const std::int16_t* tails = frame.tails + target + removed;
    const auto head = [&](int station) HWY_ATTR { return fromRow<TargetByLane>(frame.heads + target, station); };
    const auto kept = [&](int station)
                          HWY_ATTR { return hn::Load(SwapTag(), frame.scratch + station * BlockMover::kLanes); };
    const auto keep = [&](int station, Positions time)
                          HWY_ATTR { hn::Store(time, SwapTag(), frame.scratch + station * BlockMover::kLanes); };
    Positions longest = hn::Zero(SwapTag());
    const auto join = [&](int station, Positions time) HWY_ATTR {
        longest = hn::Max(longest, hn::Add(time, fromRow<TargetByLane>(tails, station)));
    };
    const auto pass = [&](int depth, auto ahead, auto leave) HWY_ATTR {
        const std::int16_t* times = frame.times + source + depth;
        Positions time = ahead(0);
        for (int station = 0; station < last; ++station) {
            time = hn::Max(hn::Add(time, fromRow<!TargetByLane>(times, station)), ahead(station + 1));
            leave(station, time);
        }
        leave(last, hn::Add(time, fromRow<!TargetByLane>(times, last)));
    };
    if (length == 0) {
        for (int station = 0; station <= last; ++station)
            join(station, head(station));
    } else if (length == 1) {
        pass(0, head, join);
    } else {
        pass(0, head, keep);
        for (int depth = 1; depth < length - 1; ++depth)
            pass(depth, kept, keep);
        pass(length - 1, kept, join);
    }
    const Positions bases = hn::Add(fromRow<TargetByLane>(frame.bases + target, 0),
                                    fromRow<TargetByLane>(frame.bases + target + removed, 1));
    return hn::Add(longest, hn::Sub(bases, hn::Set(SwapTag(), frame.makespan)));
}

int findBestPartner(const RunSwapper::Frame& frame, const RunSwapper::Swap& swap, std::int16_t limit) {
    const SwapTag tag;
    const auto all = [&](int value) HWY_ATTR { return hn::Set(tag, static_cast<std::int16_t>(value)); };
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const int choices = frame.size - swap.otherLength + 1;
    Positions best = all(limit);
    Positions partners = all(-1);
    // Taking a run out costs the same wherever it goes.
    const Positions removal =
        swap.otherLength == 0 ? costOfReplacing<false>(frame, swap.first, swap.length, 0, 0) : best;
    for (int other = 0; other < choices; other += lanes) {
        const Positions cost = hn::Add(
            costOfReplacing<true>(frame, other, swap.otherLength, swap.first, swap.length),
            swap.otherLength == 0 ? removal
                                  : costOfReplacing<false>(frame, swap.first, swap.length, other, swap.otherLength));
        const Positions position = hn::Iota(tag, static_cast<std::int16_t>(other));
        const auto isApart = hn::Or(hn::Lt(position, all(swap.first - swap.otherLength)),
                                    hn::Gt(position, all(swap.first + swap.length)));
        const auto leads = hn::And(hn::And(isApart, hn::Lt(position, all(choices))), hn::Lt(cost, best));
        best = hn::IfThenElse(leads, cost, best);
        partners = hn::IfThenElse(leads, position, partners);
    }
    if (hn::AllFalse(tag, hn::Lt(best, all(limit))))
        return -1;
    hn::Store(best, tag, frame.scratch);
    hn::Store(partners, tag, frame.scratch + BlockMover::kLanes);
    return std::min_element(frame.scratch, frame.scratch + lanes)[BlockMover::kLanes];
}

} // namespace panelplan::flowshop::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::flowshop {

HWY_EXPORT(findBestPartner);

int findPartner(const RunSwapper::Frame& frame, const RunSwapper::Swap& swap, std::int16_t limit) {
    return HWY_DYNAMIC_DISPATCH(findBestPartner)(frame, swap, limit);
}

} // namespace panelplan::flowshop
#endif
