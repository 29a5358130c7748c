// FlowShop::follow for many blocks at once. Highway compiles this file once for each instruction set.
#include "core/engine/search/flowshop/beam.h"

#include <algorithm>
#include <array>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/flowshop/beam_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::flowshop::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
constexpr int kWordBlocks = 64;
using BeamTag = hn::CappedTag<std::uint16_t, kWordBlocks / 2>;
using Lanes16 = hn::Vec<BeamTag>;

// A vector of blocks on its way down the line is a time, an arrival and a sum; SVE allows no struct of vectors. Sums
// wrap around in 16 bits; the waste that remains once the parent's own sum is taken off is in range again.

HWY_INLINE void takeParts(Lanes16& time, Lanes16 arrival, Lanes16& sum, const std::uint16_t* needs, Lanes16 fullBefore,
                          Lanes16 fillTime) {
    const auto full = hn::Add(hn::Max(fullBefore, arrival), hn::Load(BeamTag(), needs));
    time = hn::Max(time, hn::SaturatedSub(full, fillTime));
    sum = hn::Add(sum, full);
}

HWY_INLINE void work(Lanes16& time, Lanes16& arrival, Lanes16& sum, const std::uint16_t* durations, Lanes16 nextFree) {
    arrival = time = hn::Max(hn::Add(time, hn::Load(BeamTag(), durations)), nextFree);
    sum = hn::Add(sum, time);
}

/// Stores the waste, and returns a bit for each lane in which it is below the limit.
HWY_INLINE std::uint64_t finish(Lanes16 sum, const std::uint16_t* biases, std::uint16_t limit, std::uint16_t* waste) {
    const auto total = hn::Add(sum, hn::Load(BeamTag(), biases));
    hn::Store(total, BeamTag(), waste);
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(BeamTag(), hn::Lt(total, hn::Set(BeamTag(), limit)), bytes.data());
    return std::uint64_t{bytes[0]} | std::uint64_t{bytes[1]} << 8U | std::uint64_t{bytes[2]} << 16U |
           std::uint64_t{bytes[3]} << 24U;
}

// Two vectors go at once, since each step of one waits for the step before.
void priceAllFollowers(const Beam::Frame& frame) {
    const BeamTag tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const int stations = frame.stations;
    const int entries = stations + static_cast<int>(frame.buffers.size());
    const std::uint16_t* leave = frame.leave;
    const auto minusParent = hn::Set(tag, static_cast<std::uint16_t>(-std::accumulate(leave, leave + entries, 0)));
    for (int word = 0; word < frame.words; ++word) {
        std::uint64_t below = 0;
        for (int lane = 0; lane < kWordBlocks && frame.unused[word] >> lane != 0; lane += 2 * lanes) {
            const auto row = [&](int entry) {
                return frame.times + (word * (entries + 1) + entry) * kWordBlocks + lane;
            };
            auto lowTime = hn::Zero(tag), lowArrival = lowTime, lowSum = minusParent;
            auto highTime = lowTime, highArrival = lowTime, highSum = minusParent;
            for (int station = 0, entry = stations; station < stations; ++station) {
                for (; entry < entries && frame.buffers[entry - stations].station == station; ++entry) {
                    const auto fullBefore = hn::Set(tag, leave[entry]);
                    const auto fillTime = hn::Set(tag, frame.buffers[entry - stations].fillTime);
                    takeParts(lowTime, lowArrival, lowSum, row(entry), fullBefore, fillTime);
                    takeParts(highTime, highArrival, highSum, row(entry) + lanes, fullBefore, fillTime);
                }
                const auto nextFree = hn::Set(tag, leave[std::min(station + 1, stations - 1)]);
                work(lowTime, lowArrival, lowSum, row(station), nextFree);
                work(highTime, highArrival, highSum, row(station) + lanes, nextFree);
            }
            std::uint16_t* waste = frame.waste + word * kWordBlocks + lane;
            below |= finish(lowSum, row(entries), frame.limit, waste) << lane;
            below |= finish(highSum, row(entries) + lanes, frame.limit, waste + lanes) << (lane + lanes);
        }
        frame.below[word] = below & frame.unused[word];
    }
}

} // namespace panelplan::flowshop::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::flowshop {

HWY_EXPORT(priceAllFollowers);

void priceFollowers(const Beam::Frame& frame) {
    HWY_DYNAMIC_DISPATCH(priceAllFollowers)(frame);
}

} // namespace panelplan::flowshop
#endif
