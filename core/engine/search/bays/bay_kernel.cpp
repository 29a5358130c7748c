// Runs orders through bays, one in each vector lane. Highway compiles this file once for each instruction set.
#include "core/engine/search/bays/station_annealer.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/bays/bay_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::bays::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using KeyTag = hn::CappedTag<std::int32_t, BayShop::kTrials>;
using SumTag = hn::Rebind<float, KeyTag>;
using Key = hn::Vec<KeyTag>;

/// The bay that is done first takes the next block, and the block that it had is the next to be done at the station. So
/// each station is a sorting network through which the blocks stream, and no trial needs a queue of its own.
class BayStream {
public:
    HWY_INLINE BayStream(const BayShop& shop, BayShop::State& state, int firstTrial)
        : m_shop(shop), m_counts(shop.bayCounts()), m_state(state), m_trial(firstTrial) {}

    HWY_INLINE void run(std::span<const BayShop::Keys> numbers, bool drains) const {
        for (int index = 0; index < std::ssize(numbers); ++index)
            pass(0, m_state.bays.data(), m_state.entered + index, get(numbers[index]));
        int earlier = m_state.entered + static_cast<int>(numbers.size());
        BayShop::Keys* bays = m_state.bays.data();
        for (int station = 0; station < std::ssize(m_counts) && drains; ++station) {
            const int count = m_counts[station];
            for (int bay = 0; bay < count; ++bay)
                pass(station + 1, bays + count, earlier - count + bay, get(bays[bay]));
            bays += count;
        }
    }

private:
    [[nodiscard]] HWY_INLINE Key get(const BayShop::Keys& keys) const { return hn::Load(KeyTag(), &keys[m_trial]); }
    HWY_INLINE void put(BayShop::Keys& keys, Key key) const { hn::Store(key, KeyTag(), &keys[m_trial]); }

    /// A block comes to the station, which has had so many before.
    HWY_INLINE void pass(int station, BayShop::Keys* bays, int earlier, Key key) const {
        const Key numberBits = hn::Set(KeyTag(), (1 << m_shop.numberBits()) - 1);
        for (; station < std::ssize(m_counts); ++station) {
            const int count = m_counts[station];
            const Key first = get(bays[0]);
            const Key number = hn::And(key, numberBits);
            const Key start = hn::Or(hn::AndNot(numberBits, hn::Max(key, first)), number);
            Key done = hn::Add(start, hn::GatherIndex(KeyTag(), m_shop.steps(station), number));
            for (int bay = 1; bay < count; ++bay) {
                const Key other = get(bays[bay]);
                put(bays[bay - 1], hn::Min(done, other));
                done = hn::Max(done, other);
            }
            put(bays[count - 1], done);
            earlier -= count;
            if (earlier < 0)
                return;
            key = first;
            bays += count;
        }
        float* finishes = &m_state.finishes[m_trial];
        hn::StoreU(hn::Add(hn::LoadU(SumTag(), finishes),
                           hn::ConvertTo(SumTag(), hn::ShiftRightSame(key, m_shop.numberBits()))),
                   SumTag(), finishes);
    }

    const BayShop& m_shop;
    const std::span<const int> m_counts;
    BayShop::State& m_state;
    const int m_trial;
};

void runAllBays(const BayShop& shop, BayShop::State& state, std::span<const BayShop::Keys> numbers, bool drains) {
    for (int trial = 0; trial < BayShop::kTrials; trial += static_cast<int>(hn::Lanes(KeyTag())))
        BayStream(shop, state, trial).run(numbers, drains);
    state.entered += static_cast<int>(numbers.size());
}

void priceAllLists(const StationAnnealer::Frame& frame) {
    const SumTag tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const int last = static_cast<int>(frame.bays.size()) - 1;
    HWY_ALIGN std::array<float, kMaxLanes * BayShop::kTrials> bays;
    for (int trial = 0; trial < BayShop::kTrials; trial += lanes) {
        for (int bay = 0; bay <= last; ++bay)
            hn::Store(hn::Set(tag, frame.bays[bay]), tag, &bays[bay * lanes]);
        auto first = hn::Set(tag, frame.bays.front());
        auto strain = hn::Zero(tag);
        const auto serve = [&](auto valueOf) HWY_ATTR {
            auto done = hn::Add(hn::Max(first, valueOf(frame.ready)), valueOf(frame.work));
            const auto behind = hn::Max(hn::Add(done, valueOf(frame.toGo)), hn::Zero(tag));
            const auto squared = hn::Mul(behind, behind);
            strain = hn::MulAdd(squared, squared, strain);
            first = last == 0 ? done : hn::Min(done, hn::Load(tag, &bays[lanes]));
            for (int bay = 1; bay <= last; ++bay) {
                done = hn::Max(done, hn::Load(tag, &bays[bay * lanes]));
                hn::Store(bay == last ? done : hn::Min(done, hn::Load(tag, &bays[(bay + 1) * lanes])), tag,
                          &bays[bay * lanes]);
            }
        };
        for (const BayShop::Keys& places : frame.places)
            serve([&](const float* values)
                      HWY_ATTR { return hn::GatherIndex(tag, values, hn::Load(KeyTag(), &places[trial])); });
        for (int place = static_cast<int>(frame.places.size()); place < frame.count; ++place)
            serve([&](const float* values) HWY_ATTR { return hn::Set(tag, values[place]); });
        hn::StoreU(strain, tag, frame.strains + trial);
    }
}

} // namespace panelplan::bays::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::bays {

HWY_EXPORT(runAllBays);
HWY_EXPORT(priceAllLists);

void priceLists(const StationAnnealer::Frame& frame) {
    HWY_DYNAMIC_DISPATCH(priceAllLists)(frame);
}

void runBays(const BayShop& shop, BayShop::State& state, std::span<const BayShop::Keys> numbers, bool drains) {
    HWY_DYNAMIC_DISPATCH(runAllBays)(shop, state, numbers, drains);
}

} // namespace panelplan::bays
#endif
