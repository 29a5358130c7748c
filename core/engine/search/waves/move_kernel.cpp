// WavePlan::advance for a batch of moves at once. Highway compiles this file once for each instruction set.
#include "core/engine/search/waves/move_batch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/waves/move_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::waves::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<Ticks, kLanes>;
using FloatTag = hn::RebindToFloat<Tag>;
using Vector = hn::Vec<Tag>;
using Kind = OrderMove::Kind;

HWY_INLINE Vector all(Ticks value) {
    return hn::Set(Tag(), value);
}

HWY_INLINE Vector get(const Ticks* rows, std::size_t row) {
    return hn::Load(Tag(), rows + row * kLanes);
}

HWY_INLINE void put(Ticks* rows, std::size_t row, Vector value) {
    hn::Store(value, Tag(), rows + row * kLanes);
}

/// One vector's worth of lanes on its way through the waves. It copies what it reads often: a vector store may alias
/// anything, so whatever lies behind a pointer is read again after each.
template <Kind Move, bool HasWindows>
class LaneRun {
public:
    HWY_INLINE LaneRun(const MoveBatch::Frame& frame, int firstLane)
        : m_frame(frame), m_model(frame.plan.model()), m_firstLane(firstLane), m_stations(m_model.stations),
          m_first(frame.widest.first), m_last(frame.widest.last), m_moved(Move == Kind::Earlier ? m_last : m_first),
          m_blocks(frame.plan.order().data()), m_jobs(frame.plan.jobs(0)), m_firstOptions(m_model.firstOptions()),
          m_movedJobs(Move == Kind::Swap ? &m_model.job(m_blocks[m_moved], 0, 0) : frame.plan.jobs(m_moved)),
          m_state(frame.scratch), m_ready(m_state + m_model.stateSize() * kLanes),
          m_supplied(m_ready + m_stations * kLanes) {}

    HWY_INLINE void run() const {
        const Vector lanes = hn::Min(hn::Iota(Tag(), m_firstLane), all(m_frame.laneCount - 1));
        const Vector freeEnds = Move == Kind::Earlier ? hn::Add(all(m_first), lanes) : hn::Sub(all(m_last), lanes);
        const int size = m_model.stateSize();
        for (int entry = 0; entry < size; ++entry)
            put(m_state, entry, all(m_frame.before[entry]));
        auto tardiness = hn::Zero(FloatTag());
        const std::uint8_t* service = m_frame.plan.service(m_first);
        for (int wave = m_first, cut = m_frame.cut; wave < cut; ++wave) {
            arrive(wave, freeEnds);
            for (int turn = 0; turn < m_stations; ++turn, ++service)
                work(wave - *service, *service, freeEnds);
            if (m_model.hasDues) {
                const Vector due = ofBlock(wave - m_stations + 1, m_model.due.data(), 1, freeEnds);
                const Vector late = hn::Max(hn::Sub(get(m_state, m_stations - 1), due), all(0));
                tardiness = hn::Add(tardiness, hn::ConvertTo(FloatTag(), late));
            }
        }
        Vector delay = all(-kLastTick);
        for (int entry = 0; entry < size; ++entry)
            delay = hn::Max(delay, hn::Sub(get(m_state, entry), all(m_frame.latest[entry])));
        hn::StoreU(ceilToMinute(delay), Tag(), m_frame.delays + m_firstLane);
        hn::StoreU(tardiness, FloatTag(), m_frame.tardiness + m_firstLane);
    }

private:
    /// Where a shifted block comes from.
    static constexpr int kShift = Move == Kind::Later ? 1 : -1;

    [[nodiscard]] HWY_INLINE bool isInRange(int position) const {
        return static_cast<unsigned>(position - m_first) <= static_cast<unsigned>(m_last - m_first);
    }

    static HWY_INLINE auto shiftedLanes(int position, Vector freeEnds) {
        return Move == Kind::Later ? hn::Gt(freeEnds, all(position)) : hn::Lt(freeEnds, all(position));
    }

    [[nodiscard]] HWY_INLINE Vector ceilToMinute(Vector time) const {
        return hn::AndNot(all(m_model.minuteMask), hn::Add(time, all(m_model.minuteMask)));
    }

    /// The entries of the blocks at the lanes' free ends, from a table by block.
    [[nodiscard]] HWY_INLINE Vector ofPartners(const Ticks* table, int stride, Vector freeEnds) const {
        return hn::GatherIndex(Tag(), table, hn::Mul(hn::GatherIndex(Tag(), m_blocks, freeEnds), all(stride)));
    }

    /// The entry of the block that each lane has at a position, from a table by block.
    [[nodiscard]] HWY_INLINE Vector ofBlock(int position, const Ticks* table, int stride, Vector freeEnds) const {
        if (Move == Kind::Swap && position == m_first)
            return ofPartners(table, stride, freeEnds);
        Vector value = all(table[m_blocks[position] * stride]);
        if (Move != Kind::Swap && isInRange(position))
            value = hn::IfThenElse(shiftedLanes(position, freeEnds), all(table[m_blocks[position + kShift] * stride]),
                                   value);
        return hn::IfThenElse(hn::Eq(freeEnds, all(position)), all(table[m_blocks[m_moved] * stride]), value);
    }

    HWY_INLINE void arrive(int wave, Vector freeEnds) const {
        Vector arrival = get(m_state, m_stations - 1);
        for (int station = m_stations - 1; station > 0; --station) {
            arrival = hn::Max(arrival, get(m_state, station - 1));
            put(m_ready, station, arrival);
        }
        if (m_model.hasReleases)
            arrival = hn::Max(arrival, ofBlock(wave, m_model.release.data(), 1, freeEnds));
        put(m_ready, 0, arrival);

        const int parts = m_model.parts;
        const WaveModel::PartStore* buffers = m_model.stores.data();
        const Ticks* needs = m_model.needs(0);
        Ticks* dryRows = m_state + m_model.storeEntry(0) * kLanes;
        for (int part = 0; part < parts; ++part) {
            const WaveModel::PartStore& buffer = buffers[part];
            const Vector need = ofBlock(wave - buffer.station, needs + part, parts, freeEnds);
            const auto needed = hn::Gt(need, all(0));
            const Vector dry = get(dryRows, part);
            const Vector arrived = get(m_ready, buffer.station);
            Vector clock = arrived;
            for (const TickInterval& stop : buffer.stopped)
                clock =
                    hn::Sub(clock, hn::Sub(hn::Min(hn::Max(arrived, all(stop.from)), all(stop.to)), all(stop.from)));
            const Vector next = hn::Add(hn::Max(dry, hn::Sub(clock, all(buffer.fillTime))), need);
            Vector supplied = ceilToMinute(next);
            for (const TickInterval& stop : buffer.stopped)
                supplied =
                    hn::Add(supplied, hn::IfThenElseZero(hn::Gt(supplied, all(stop.from)), all(stop.to - stop.from)));
            put(m_supplied, part, hn::IfThenElseZero(needed, supplied));
            put(dryRows, part, hn::IfThenElse(needed, next, dry));
        }
        for (int part = 0; part < parts; ++part) {
            const int station = buffers[part].station;
            put(m_ready, station, hn::Max(get(m_ready, station), get(m_supplied, part)));
        }
    }

    [[nodiscard]] HWY_INLINE Vector endOf(int station, const Job& job, Vector duration) const {
        Vector start = hn::Max(get(m_ready, station), get(m_state, job.waitsFor));
        if constexpr (HasWindows) {
            const std::vector<TickInterval>& spans = m_model.windows(station, job);
            // No lane starts here before the station's last end in the state that all lanes began with.
            auto span = std::ranges::upper_bound(spans, m_frame.before[station], {}, &TickInterval::to);
            for (; span != spans.end(); ++span) {
                const auto reaches =
                    hn::And(hn::Gt(hn::Add(start, duration), all(span->from)), hn::Gt(duration, all(0)));
                if (hn::AllFalse(Tag(), reaches))
                    break;
                start = hn::IfThenElse(reaches, hn::Max(start, all(span->to)), start);
            }
        }
        return hn::Add(start, duration);
    }

    /// At a position each lane has one of three blocks: its own, the neighbour that shifted there, or the moved one. A
    /// swap keeps the position's team, so only the duration differs; else each of the three frees a team of its own.
    HWY_INLINE void work(int position, int station, Vector freeEnds) const {
        const Job own = m_jobs[position * m_stations + station];
        const auto movedLanes = hn::Eq(freeEnds, all(position));
        Vector duration = all(own.duration);
        if constexpr (Move == Kind::Swap) {
            const int option = m_firstOptions[station] + own.option;
            duration = hn::IfThenElse(movedLanes, all(m_movedJobs[option].duration), duration);
            if (HWY_UNLIKELY(position == m_first)) {
                constexpr int kTicksPerJob = sizeof(Job) / sizeof(Ticks);
                duration = ofPartners(&m_model.job(0, station, own.option).duration,
                                      m_model.jobsPerBlock() * kTicksPerJob, freeEnds);
            }
        }
        Vector end = endOf(station, own, duration);
        if (Move == Kind::Swap || !isInRange(position)) {
            put(m_state, own.frees, end);
        } else {
            const Job shifted = m_jobs[(position + kShift) * m_stations + station];
            const Job moved = m_movedJobs[station];
            const auto shifts = shiftedLanes(position, freeEnds);
            end = hn::IfThenElse(shifts, endOf(station, shifted, all(shifted.duration)), end);
            end = hn::IfThenElse(movedLanes, endOf(station, moved, all(moved.duration)), end);
            put(m_state, own.frees, hn::IfThenElse(hn::Or(shifts, movedLanes), get(m_state, own.frees), end));
            put(m_state, shifted.frees, hn::IfThenElse(shifts, end, get(m_state, shifted.frees)));
            put(m_state, moved.frees, hn::IfThenElse(movedLanes, end, get(m_state, moved.frees)));
        }
        put(m_state, station, end);
    }

    const MoveBatch::Frame& m_frame;
    const WaveModel& m_model;
    const int m_firstLane;
    const int m_stations;
    const int m_first;
    const int m_last;
    const int m_moved; ///< The position that is the fixed end of all lanes' moves.
    const int* const m_blocks;
    const Job* const m_jobs;
    const int* const m_firstOptions;
    const Job* const m_movedJobs; ///< By option for a swap, else by station.
    Ticks* const m_state;
    Ticks* const m_ready;
    Ticks* const m_supplied;
};

template <Kind Move>
HWY_NOINLINE void priceKind(const MoveBatch::Frame& frame) {
    for (int lane = 0; lane < frame.laneCount; lane += static_cast<int>(hn::Lanes(Tag()))) {
        if (frame.plan.model().hasWindows)
            LaneRun<Move, true>(frame, lane).run();
        else
            LaneRun<Move, false>(frame, lane).run();
    }
}

void priceAllLanes(const MoveBatch::Frame& frame) {
    if (frame.widest.kind == Kind::Swap)
        priceKind<Kind::Swap>(frame);
    else if (frame.widest.kind == Kind::Later)
        priceKind<Kind::Later>(frame);
    else
        priceKind<Kind::Earlier>(frame);
}

} // namespace panelplan::waves::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::waves {

HWY_EXPORT(priceAllLanes);

void priceLanes(const MoveBatch::Frame& frame) {
    HWY_DYNAMIC_DISPATCH(priceAllLanes)(frame);
}

} // namespace panelplan::waves
#endif
