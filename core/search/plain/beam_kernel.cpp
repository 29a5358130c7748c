// PlainLine::follow for many blocks at once. Highway compiles this file once for each instruction set.
#include "core/search/plain/beam.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/search/plain/beam_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::plain::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Sums wrap around in 16 bits; the waste that remains once the parent's own sum is taken off is in range again.
void priceAllFollowers(const Beam::Frame& frame) {
    constexpr int kWord = 64;
    const hn::CappedTag<std::uint16_t, kWord / 2> tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const int last = frame.stations - 1;
    const std::uint16_t* leave = frame.leave;
    std::uint16_t leaveSum = 0;
    for (int station = 1; station <= last; ++station)
        leaveSum += leave[station];
    const auto bitsOf = [&](auto waste) HWY_ATTR {
        std::array<std::uint8_t, 8> bytes{};
        hn::StoreMaskBits(tag, hn::Lt(waste, hn::Set(tag, frame.limit)), bytes.data());
        return std::uint64_t{bytes[0]} | std::uint64_t{bytes[1]} << 8U | std::uint64_t{bytes[2]} << 16U |
               std::uint64_t{bytes[3]} << 24U;
    };

    for (int word = 0; word < frame.words; ++word) {
        std::uint64_t below = 0;
        for (int lane = 0; lane < kWord && frame.unused[word] >> lane != 0; lane += 2 * lanes) {
            const std::uint16_t* row = frame.times + word * (last + 2) * kWord + lane;
            auto timeLow = hn::Zero(tag);
            auto timeHigh = timeLow;
            auto sumLow = hn::Set(tag, static_cast<std::uint16_t>(-leaveSum));
            auto sumHigh = sumLow;
            for (int station = 0; station < last; ++station, row += kWord) {
                const auto free = hn::Set(tag, leave[station + 1]);
                timeLow = hn::Max(hn::Add(timeLow, hn::Load(tag, row)), free);
                timeHigh = hn::Max(hn::Add(timeHigh, hn::Load(tag, row + lanes)), free);
                sumLow = hn::Add(sumLow, timeLow);
                sumHigh = hn::Add(sumHigh, timeHigh);
            }
            sumLow = hn::Add(hn::Add(sumLow, timeLow), hn::Add(hn::Load(tag, row), hn::Load(tag, row + kWord)));
            row += lanes;
            sumHigh = hn::Add(hn::Add(sumHigh, timeHigh), hn::Add(hn::Load(tag, row), hn::Load(tag, row + kWord)));
            hn::Store(sumLow, tag, frame.waste + word * kWord + lane);
            hn::Store(sumHigh, tag, frame.waste + word * kWord + lane + lanes);
            below |= (bitsOf(sumLow) | bitsOf(sumHigh) << lanes) << lane;
        }
        frame.below[word] = below & frame.unused[word];
    }
}

} // namespace panelplan::plain::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::plain {

HWY_EXPORT(priceAllFollowers);

void priceFollowers(const Beam::Frame& frame) {
    HWY_DYNAMIC_DISPATCH(priceAllFollowers)(frame);
}

} // namespace panelplan::plain
#endif
