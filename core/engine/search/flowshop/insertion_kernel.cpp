// The best place for a block in each lane. Highway compiles this file once for each instruction set.
#include "core/engine/search/flowshop/block_mover.h"

#include <algorithm>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/flowshop/insertion_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::flowshop::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// One vector's worth of blocks. Rows of the scratch space hold one vector for each station.
template <class Lane, bool HasQueues>
class InsertionLanes {
    using Tag = hn::CappedTag<Lane, BlockMover::kLanes>;
    using Vector = hn::Vec<Tag>;

public:
    HWY_INLINE InsertionLanes(const BlockMover::Frame& frame, int firstLane)
        : m_frame(frame), m_firstLane(firstLane), m_last(frame.stations - 1),
          m_remaining(static_cast<int>(frame.stretch.size()) - frame.removed), m_row(frame.stations * lanes()),
          m_head(reinterpret_cast<Lane*>(frame.scratch)), m_block(m_head + m_row), m_tails(m_block + m_row) {}

    static HWY_INLINE int lanes() { return static_cast<int>(hn::Lanes(Tag())); }

    HWY_INLINE void price() const {
        const Vector starts = loadBlocks();
        fillTails(starts);
        for (int station = 0; station <= m_last; ++station)
            put(m_head, station, all(m_frame.head[station]));
        Vector best = all(std::numeric_limits<Lane>::max());
        Vector bestPlace = all(0);
        const Vector barred = m_frame.incoming.empty() ? starts : best;
        for (int place = 0; place <= m_remaining; ++place) {
            const Vector makespan = makespanAt(place, starts);
            const auto wins = m_frame.lastOfEquals ? hn::Not(hn::Lt(best, makespan)) : hn::Lt(makespan, best);
            const auto better = hn::AndNot(hn::Eq(barred, all(place)), wins);
            best = hn::IfThenElse(better, makespan, best);
            bestPlace = hn::IfThenElse(better, all(place), bestPlace);
        }
        unload(best, m_frame.makespans);
        unload(bestPlace, m_frame.places);
    }

private:
    static HWY_INLINE Vector all(int value) { return hn::Set(Tag(), static_cast<Lane>(value)); }
    static HWY_INLINE Vector get(const Lane* row, int station) { return hn::Load(Tag(), row + station * lanes()); }
    static HWY_INLINE void put(Lane* row, int station, Vector value) {
        hn::Store(value, Tag(), row + station * lanes());
    }

    /// A 32-bit broadcast is a plain load, where a 16-bit one takes a shuffle as well.
    static HWY_INLINE Vector spread(std::uint32_t time) {
        if constexpr (hn::MaxLanes(Tag()) == 1)
            return all(static_cast<Lane>(time));
        else
            return hn::BitCast(Tag(), hn::Set(hn::Repartition<std::uint32_t, Tag>(), time));
    }

    [[nodiscard]] HWY_INLINE const std::uint32_t* timesAt(int position) const {
        return m_frame.times + m_frame.stretch[position] * (m_last + 1);
    }

    /// A block leaves when it is done if a queue is there to take it, else when it moves on.
    [[nodiscard]] HWY_INLINE Vector leaving(int station, Vector done, Vector movesOn) const {
        return HasQueues && m_frame.queues[station] != 0 ? done : movesOn;
    }

    [[nodiscard]] HWY_INLINE int usedLanes() const {
        return std::min(lanes(), static_cast<int>(m_frame.starts.size()) - m_firstLane);
    }

    [[nodiscard]] HWY_INLINE Vector loadBlocks() const {
        for (int lane = 0, used = usedLanes(); lane < lanes(); ++lane) {
            const int index = m_firstLane + std::min(lane, used - 1);
            const int start = m_frame.starts[index];
            m_head[lane] = static_cast<Lane>(start);
            const std::uint32_t* times =
                m_frame.incoming.empty() ? timesAt(start) : m_frame.times + m_frame.incoming[index] * (m_last + 1);
            for (int station = 0; station <= m_last; ++station)
                m_block[station * lanes() + lane] = static_cast<Lane>(times[station]);
        }
        return get(m_head, 0);
    }

    HWY_INLINE void unload(Vector values, std::int32_t* output) const {
        put(m_head, 0, values);
        std::copy_n(m_head, usedLanes(), output + m_firstLane);
    }

    /// Row k holds the time from when each station is free for the k-th remaining block to the finish.
    HWY_INLINE void fillTails(Vector starts) const {
        Lane* row = m_tails + m_remaining * m_row;
        for (int station = 0; station <= m_last; ++station)
            put(row, station, all(m_frame.tail[station]));
        for (int position = m_remaining - 1; position >= 0; --position) {
            const auto isBefore = hn::Lt(all(position), starts);
            const std::uint32_t* own = timesAt(position);
            const std::uint32_t* shifted = timesAt(position + m_frame.removed);
            const Lane* next = row;
            row -= m_row;
            Vector time = get(next, m_last);
            for (int station = m_last; station > 0; --station) {
                const Vector done =
                    hn::Add(time, hn::IfThenElse(isBefore, spread(own[station]), spread(shifted[station])));
                time = hn::Max(done, get(next, station - 1));
                put(row, station, leaving(station - 1, done, time));
            }
            put(row, 0, hn::Add(time, hn::IfThenElse(isBefore, spread(own[0]), spread(shifted[0]))));
        }
    }

    /// The makespan with the block before the remaining block at this place. Moves the head past that block.
    [[nodiscard]] HWY_INLINE Vector makespanAt(int place, Vector starts) const {
        // Behind the last place the head is not needed, and any block will do.
        const int position = place < m_remaining ? place : 0;
        const auto isBefore = hn::Lt(all(position), starts);
        const std::uint32_t* own = timesAt(position);
        const std::uint32_t* shifted = timesAt(place < m_remaining ? place + m_frame.removed : 0);
        const Lane* tail = m_tails + place * m_row;
        Vector time = get(m_head, 0);
        Vector head = get(m_head, 0);
        Vector makespan = all(0);
        for (int station = 0; station < m_last; ++station) {
            const Vector done = hn::Add(time, get(m_block, station));
            time = hn::Max(done, get(m_head, station + 1));
            makespan = hn::Max(makespan, hn::Add(leaving(station, done, time), get(tail, station)));
            const Vector headDone =
                hn::Add(head, hn::IfThenElse(isBefore, spread(own[station]), spread(shifted[station])));
            head = hn::Max(headDone, get(m_head, station + 1));
            put(m_head, station, leaving(station, headDone, head));
        }
        put(m_head, m_last, hn::Add(head, hn::IfThenElse(isBefore, spread(own[m_last]), spread(shifted[m_last]))));
        return hn::Max(makespan, hn::Add(hn::Add(time, get(m_block, m_last)), get(tail, m_last)));
    }

    const BlockMover::Frame m_frame;
    const int m_firstLane;
    const int m_last;
    const int m_remaining;
    const int m_row;
    Lane* const m_head;
    Lane* const m_block;
    Lane* const m_tails;
};

template <class Lane>
HWY_NOINLINE void priceInsertionsIn(const BlockMover::Frame& frame) {
    for (int lane = 0; lane < std::ssize(frame.starts); lane += InsertionLanes<Lane, false>::lanes()) {
        if (frame.queues.empty())
            InsertionLanes<Lane, false>(frame, lane).price();
        else
            InsertionLanes<Lane, true>(frame, lane).price();
    }
}

void priceAllInsertions(const BlockMover::Frame& frame) {
    if (frame.narrow)
        priceInsertionsIn<std::uint16_t>(frame);
    else
        priceInsertionsIn<std::uint32_t>(frame);
}

} // namespace panelplan::flowshop::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::flowshop {

HWY_EXPORT(priceAllInsertions);

void priceInsertions(const BlockMover::Frame& frame) {
    HWY_DYNAMIC_DISPATCH(priceAllInsertions)(frame);
}

} // namespace panelplan::flowshop
#endif
