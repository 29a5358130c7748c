// Runs variants of a plan in takts, one in each vector lane. Highway compiles this file once for each instruction set.
#include "core/engine/search/takt/takt_run.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/search/takt/takt_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panelplan::takt::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using TimeTag = hn::CappedTag<float, kTrials>;
using IntTag = hn::RebindToSigned<TimeTag>;
using Times = hn::Vec<TimeTag>;
using Ints = hn::Vec<IntTag>;
using Mask = hn::Mask<TimeTag>;
using Spot = TaktState::Spot;
using Stage = TaktLine::Stage;

/// Every time that applies is earlier.
constexpr float kLatest = 1e27F;
/// What rounding up to a minute forgives a float.
constexpr float kFloatSlack = 0.004F;

HWY_INLINE Times all(float time) {
    return hn::Set(TimeTag(), time);
}
HWY_INLINE Ints all(int value) {
    return hn::Set(IntTag(), value);
}
HWY_INLINE Mask equals(Ints values, int value) {
    return hn::RebindMask(TimeTag(), hn::Eq(values, all(value)));
}
HWY_INLINE Times pick(Mask mask, Times yes, Times no) {
    return hn::IfThenElse(mask, yes, no);
}
HWY_INLINE Ints pick(Mask mask, Ints yes, Ints no) {
    return hn::IfThenElse(hn::RebindMask(IntTag(), mask), yes, no);
}
HWY_INLINE bool none(Mask mask) {
    return hn::AllFalse(TimeTag(), mask);
}
HWY_INLINE Mask applies(Times time) {
    return hn::Le(time, all(kLatest));
}
HWY_INLINE Ints wished(Ints wishes, Wish wish) {
    return hn::And(hn::ShiftRightSame(wishes, shiftOf(wish)), all(0xFF));
}

/// Behind its end the table rises by a minute a minute.
HWY_INLINE Times read(const std::vector<float>& table, Times index) {
    const Times within = hn::Min(hn::Max(index, all(0.0F)), all(static_cast<float>(table.size() - 1)));
    return hn::Add(hn::GatherIndex(TimeTag(), table.data(), hn::ConvertTo(IntTag(), within)), hn::Sub(index, within));
}
/// When the clock has run for so long.
HWY_INLINE Times timeOf(const Clock* clock, Times reading) {
    return clock ? hn::Add(read(clock->beginnings, hn::Sub(reading, all(1.0F))), all(1.0F)) : reading;
}

/// One vector's worth of trials.
class Takts {
public:
    HWY_INLINE Takts(const TaktRun& run, int firstTrial)
        : m_run(run), m_line(run.line), m_state(run.state), m_spots(run.state.spots.data()), m_trial(firstTrial),
          m_trace(firstTrial == 0 ? run.trace : nullptr) {
        int oldest = m_state.entered[m_trial];
        m_since = m_state.lastEntry[m_trial];
        for (const Spot& spot : std::span(m_state.spots).subspan(1)) {
            m_since = std::min({m_since, spot.ready[m_trial], spot.done[m_trial]});
            if (spot.free[m_trial] == kFar)
                oldest = std::min(oldest, blockRowOf(spot.ticket[m_trial]));
        }
        m_firstRow = oldest / kChunk * kChunk;
        m_chunks = (run.count - 1 - m_firstRow) / kChunk + 1;
    }

    static HWY_INLINE int width() { return static_cast<int>(hn::Lanes(TimeTag())); }

    HWY_INLINE int run() {
        // With lanes at the first station a takt lets in several blocks, and looks at one more.
        const int entries = static_cast<int>(m_line.stages[0].lanes.size()) + (m_line.stages[0].isContested ? 1 : 0);
        callNext();
        int takts = 0;
        for (; !hn::AllTrue(IntTag(), hn::Eq(get(m_state.left.count), all(m_run.count))) &&
               m_state.entered[m_trial] + entries <= m_run.pause;
             ++takts)
            takt();
        return takts;
    }

private:
    [[nodiscard]] HWY_INLINE Times get(const ByTrial<float>& row) const { return hn::Load(TimeTag(), &row[m_trial]); }
    [[nodiscard]] HWY_INLINE Ints get(const ByTrial<std::int32_t>& row) const {
        return hn::Load(IntTag(), &row[m_trial]);
    }
    HWY_INLINE void put(ByTrial<float>& row, Times values) const { hn::Store(values, TimeTag(), &row[m_trial]); }
    HWY_INLINE void put(ByTrial<std::int32_t>& row, Ints values) const { hn::Store(values, IntTag(), &row[m_trial]); }
    template <class Row, class Values>
    HWY_INLINE void put(Mask mask, Row& row, Values values) const {
        put(row, pick(mask, values, get(row)));
    }

    /// Where the blocks that can be on the line fill only a few vectors, shuffling those is far quicker than a gather.
    [[nodiscard]] HWY_INLINE Ints lookUp(int column, Ints rows) const {
        constexpr int kMostChunks = 6;
        const std::int32_t* values = m_run.plan.column(column);
        if (width() != kChunk || m_chunks > kMostChunks)
            return hn::GatherIndex(IntTag(), values, rows);
        const auto within = hn::IndicesFromVec(IntTag(), hn::And(rows, all(kChunk - 1)));
        Ints found = hn::TableLookupLanes(hn::Load(IntTag(), values + m_firstRow), within);
        for (int row = m_firstRow + kChunk; row < m_run.count; row += kChunk) {
            found = hn::IfThenElse(hn::Lt(rows, all(row)), found,
                                   hn::TableLookupLanes(hn::Load(IntTag(), values + row), within));
        }
        return found;
    }
    [[nodiscard]] HWY_INLINE Ints valueOf(int column, Ints tickets) const {
        return lookUp(column, hn::And(tickets, all(blockRowOf(-1))));
    }
    [[nodiscard]] HWY_INLINE Times floatOf(int column, Ints tickets) const {
        return hn::BitCast(TimeTag(), valueOf(column, tickets));
    }
    [[nodiscard]] HWY_INLINE Ints wishesOf(int station, Ints tickets) const {
        const Ints rows = hn::ShiftRight<16>(tickets);
        const Ints planned = lookUp(m_run.plan.wishColumn(station), rows);
        if (m_run.variants.patches.empty())
            return planned;
        const Variants::Patch& patch = m_run.variants.patches[station + 1];
        return hn::IfThenElse(hn::Eq(rows, get(patch.row)), get(patch.wishes), planned);
    }
    [[nodiscard]] HWY_INLINE Times delayed(Times time, Ints wishes, Wish delay) const {
        return hn::MulAdd(hn::ConvertTo(TimeTag(), wished(wishes, delay)), all(m_line.delayUnit), time);
    }
    [[nodiscard]] HWY_INLINE Ints lanesOf(const Stage& next, Ints tickets, Ints wishes) const {
        const Ints allowed = valueOf(next.allowedLanes, tickets);
        const Ints lane = hn::And(allowed, hn::ShiftRight<1>(hn::Shl(all(1), wished(wishes, Wish::NextLane))));
        return pick(equals(lane, 0), allowed, lane);
    }

    HWY_INLINE void note(Mask mask, Ints tickets, Step step) const {
        if (hn::GetLane(pick(mask, all(1), all(0))) == 0)
            return;
        step.move.block = blockRowOf(hn::GetLane(tickets));
        m_trace->steps.push_back(step);
    }

    HWY_INLINE void takt() {
        const int last = static_cast<int>(m_line.stages.size()) - 1;
        const Times gate = hn::Min(hn::Add(get(m_state.horizon), all(m_line.foresight)), all(kLatest));
        Times first = all(kFar); // Of the steps that are possible and put off.
        for (int station = last; station >= 0; --station) {
            const Stage& stage = m_line.stages[station];
            first = hn::Min(first, stage.isContested ? contest(station, gate) : moveOn(station, gate));
            for (int lane = 0; lane < std::ssize(stage.lanes); ++lane)
                first = hn::Min(first, get(m_spots[stage.firstSpot + lane].turn));
        }
        const Times horizon = hn::Min(hn::Add(first, all(m_line.window)), all(kLatest));
        put(m_state.horizon, horizon);
        for (int station = last; station >= 0; --station) {
            for (int lane = 0; lane < std::ssize(m_line.stages[station].lanes); ++lane)
                work(station, lane, horizon);
        }
    }

    /// Puts the block that enters next on spot 0.
    HWY_INLINE void callNext() const {
        const Variants& variants = m_run.variants;
        const Ints entered = get(m_state.entered);
        const Ints position = hn::Min(entered, all(m_run.count - 1));
        Ints tickets = hn::Or(position, hn::ShiftLeft<16>(position));
        const Ints offset = hn::Sub(position, all(variants.first));
        const auto isVaried = hn::AndNot(hn::Lt(offset, all(0)), hn::Lt(offset, all(variants.size)));
        if (!hn::AllFalse(IntTag(), isVaried)) {
            const Ints index =
                hn::Add(hn::Mul(hn::Iota(IntTag(), m_trial), all(variants.size)), hn::IfThenElseZero(isVaried, offset));
            tickets = hn::IfThenElse(isVaried, hn::GatherIndex(IntTag(), variants.tickets.data(), index), tickets);
        }
        Times time = pick(equals(entered, m_run.count), all(kFar), get(m_state.lastEntry));
        if (m_line.releases >= 0)
            time = hn::Max(time, floatOf(m_line.releases, tickets));
        put(m_spots->ticket, tickets);
        put(m_spots->done, time);
        put(m_spots->claim, time);
        if (m_line.stages[0].isContested)
            put(m_spots->lanes, lanesOf(m_line.stages[0], tickets, wishesOf(-1, tickets)));
    }

    /// Returns the time of entry, which may be on a later day.
    HWY_INLINE Times enter(Mask enters, Ints tickets, Times time) const {
        for (const std::size_t limits = m_line.dailyLimits.size(); limits > 0;) {
            Mask waits = hn::Ge(time, get(m_state.dayEnd));
            for (std::size_t limit = 0; limit < limits; ++limit) {
                const Times amount = floatOf(m_line.dailyLimits[limit].amounts, tickets);
                waits = hn::Or(waits, hn::Gt(amount, hn::Max(get(m_state.room[limit]), all(0.0F))));
            }
            waits = hn::And(waits, enters);
            if (none(waits))
                break;
            time = pick(waits, hn::Max(time, get(m_state.dayEnd)), time);
            put(waits, m_state.day, hn::Add(get(m_state.day), all(1)));
            const Ints day = get(m_state.day);
            put(m_state.dayEnd, hn::GatherIndex(TimeTag(), m_line.dayEnds.data(), day));
            for (std::size_t limit = 0; limit < limits; ++limit)
                put(waits, m_state.room[limit],
                    hn::GatherIndex(TimeTag(), m_line.dailyLimits[limit].limits.data(), day));
        }
        for (std::size_t limit = 0; limit < m_line.dailyLimits.size(); ++limit) {
            const Times amount = floatOf(m_line.dailyLimits[limit].amounts, tickets);
            put(enters, m_state.room[limit], hn::Sub(get(m_state.room[limit]), amount));
        }
        put(enters, m_state.entered, hn::Add(get(m_state.entered), all(1)));
        put(enters, m_state.lastEntry, time);
        callNext();
        return time;
    }

    /// Lanes share their station's stores, which serve blocks in order of arrival.
    [[nodiscard]] HWY_INLINE Times inTurnForParts(int station, Mask arrives, Ints tickets, Times time) const {
        const Stage& stage = m_line.stages[station];
        if (stage.lanes.size() == 1 || stage.stores.empty())
            return time;
        Times needs = all(0.0F);
        for (const TaktLine::Store& store : stage.stores)
            needs = hn::Add(needs, floatOf(store.needs, tickets));
        ByTrial<float>& last = m_state.withdrawals[station];
        const Mask takes = hn::And(arrives, hn::Gt(needs, all(0.0F)));
        put(takes, last, hn::Max(time, get(last)));
        return pick(takes, get(last), time);
    }

    /// Returns when the block has them.
    [[nodiscard]] HWY_INLINE Times takeParts(const Stage& stage, Mask arrives, Ints tickets, Times time) const {
        Times ready = time;
        for (const TaktLine::Store& store : stage.stores) {
            const Times need = floatOf(store.needs, tickets);
            const Mask takes = hn::And(arrives, hn::Gt(need, all(0.0F)));
            const Times made = store.fabrication ? read(store.fabrication->readings, time) : time;
            const Times dry = hn::Add(hn::Max(get(m_state.dry[store.part]), hn::Sub(made, all(store.fillTime))), need);
            put(takes, m_state.dry[store.part], dry);
            const Times whole = hn::Ceil(hn::Sub(dry, all(kFloatSlack)));
            const Mask waits = hn::And(takes, hn::Gt(whole, made));
            ready = pick(waits, hn::Max(ready, timeOf(store.fabrication, whole)), ready);
        }
        return ready;
    }

    HWY_INLINE void occupy(Spot& spot, Mask arrives, Ints tickets, Times ready) const {
        put(arrives, spot.free, all(kFar));
        put(arrives, spot.ready, ready);
        put(arrives, spot.turn, ready);
        put(arrives, spot.ticket, tickets);
    }

    /// For a lone spot, or the first of so many places. The others close up, and the empty ones follow them in the
    /// order in which they were left.
    HWY_INLINE void vacate(Spot* spot, int places, Mask leaves, Times time) const {
        for (const Spot* last = spot + places - 1; spot < last; ++spot) {
            put(leaves, spot->free, get(spot[1].free));
            put(leaves, spot->done, get(spot[1].done));
            put(leaves, spot->claim, get(spot[1].claim));
            put(leaves, spot->ticket, get(spot[1].ticket));
            put(leaves, spot->lanes, get(spot[1].lanes));
        }
        put(leaves, spot->free, time);
        put(leaves, spot->done, all(kFar));
        put(leaves, spot->claim, all(kFar));
    }

    [[nodiscard]] HWY_INLINE Spot* placesOf(const Stage& stage, int lane) const {
        return m_spots + stage.firstPlace + (stage.isContested ? 0 : lane * stage.places);
    }

    /// The block in this lane of the station before takes a waiting place, if it is done and one is free.
    HWY_INLINE void enqueue(int station, int lane, Mask may) const {
        const Stage& stage = m_line.stages[station];
        Spot& from = m_spots[m_line.stages[station - 1].firstSpot + lane];
        Spot* place = placesOf(stage, lane);
        const Mask leaves = hn::And(may, applies(hn::Max(get(from.done), get(place[stage.places - 1].free))));
        Times time = get(from.done);
        for (Mask open = leaves; !none(open); ++place) {
            const Mask takes = hn::And(open, applies(get(place->free)));
            open = hn::AndNot(takes, open);
            time = pick(takes, hn::Max(time, get(place->free)), time);
            put(takes, place->free, all(kFar));
            put(takes, place->done, time);
            put(takes, place->claim, hn::Max(time, get(from.claim)));
            put(takes, place->ticket, get(from.ticket));
            put(takes, place->lanes, get(from.lanes));
        }
        vacate(&from, 1, leaves, time);
        if (m_trace)
            note(leaves, get(from.ticket), {Step::Kind::Enqueue, {0, station, lane, lane}});
    }

    [[nodiscard]] HWY_INLINE Spot* behind(int station, int lane) const {
        const Stage& stage = m_line.stages[station];
        return stage.places > 0 ? placesOf(stage, lane)
                                : m_spots + (station > 0 ? m_line.stages[station - 1].firstSpot + lane : 0);
    }

    [[nodiscard]] HWY_INLINE Times earliestArrival(int station, int lane) const {
        return hn::Max(get(behind(station, lane)->done), get(m_spots[m_line.stages[station].firstSpot + lane].free));
    }

    HWY_INLINE void moveInLane(int station, int lane, Mask moves, Times time) const {
        if (none(moves))
            return;
        const Stage& stage = m_line.stages[station];
        Spot* from = behind(station, lane);
        const Ints tickets = get(from->ticket);
        if (station == 0) {
            time = enter(moves, tickets, time);
        } else {
            time = inTurnForParts(station, moves, tickets, time);
            vacate(from, stage.places, moves, time);
        }
        occupy(m_spots[stage.firstSpot + lane], moves, tickets, takeParts(stage, moves, tickets, time));
        if (m_trace)
            note(moves, tickets, {.move = {0, station, lane, stage.places > 0 ? Timetable::kFromQueue : lane}});
    }

    /// Inside a section. Only lanes that share stores keep to their turns; it returns the first that is put off.
    [[nodiscard]] HWY_INLINE Times moveOn(int station, Times gate) const {
        const Stage& stage = m_line.stages[station];
        const int lanes = static_cast<int>(stage.lanes.size());
        const Mask always = applies(all(0.0F));
        for (int lane = 0; lane < lanes && stage.places > 0; ++lane)
            enqueue(station, lane, always);
        Times first = all(kFar);
        if (lanes == 1 || stage.stores.empty()) {
            for (int lane = 0; lane < lanes; ++lane) {
                const Times time = earliestArrival(station, lane);
                moveInLane(station, lane, applies(time), time);
            }
        } else {
            for (;; first = all(kFar)) {
                for (int lane = 0; lane < lanes; ++lane)
                    first = hn::Min(first, earliestArrival(station, lane));
                const Mask moves = hn::Le(first, gate);
                if (none(moves))
                    break;
                for (int lane = 0; lane < lanes; ++lane)
                    moveInLane(station, lane, hn::And(moves, hn::Eq(first, earliestArrival(station, lane))), first);
            }
        }
        for (int lane = 0; lane < lanes && stage.places > 0; ++lane)
            enqueue(station, lane, always);
        return first;
    }

    /// In front of a section, the block with the first claim takes a waiting place.
    HWY_INLINE void enqueueFirst(int station, Times gate) const {
        const Stage& before = m_line.stages[station - 1];
        const int lanes = static_cast<int>(before.lanes.size());
        Times first = lanes > 1 ? gate : all(kLatest);
        for (int lane = 0; lane < lanes; ++lane)
            first = hn::Min(first, get(m_spots[before.firstSpot + lane].claim));
        for (int lane = 0; lane < lanes; ++lane)
            enqueue(station, lane, hn::Eq(first, get(m_spots[before.firstSpot + lane].claim)));
    }

    /// Source -1 is the first waiting place, and the others are the lanes of the station before.
    [[nodiscard]] HWY_INLINE Spot* sourceOf(int station, int source) const {
        return source < 0 ? placesOf(m_line.stages[station], 0)
                          : m_spots + (station > 0 ? m_line.stages[station - 1].firstSpot + source : 0);
    }

    /// Low for the block and the lane that can meet first, and then for those that have waited longer.
    [[nodiscard]] HWY_INLINE Times rankOfMove(const Stage& stage, const Spot& from, int lane) const {
        const Times free = get(m_spots[stage.firstSpot + lane].free);
        Times meet = hn::Max(get(from.claim), free);
        if (stage.lanes.size() > 1) {
            const Ints lanes = get(from.lanes);
            meet = pick(equals(hn::And(lanes, all(1 << lane)), 0), all(kFar), meet);
            if (const TaktLine::Crew& anyone = stage.lanes[lane].nobody;
                stage.hasLaneOutages && !anyone.windows.empty()) {
                const Mask chooses = hn::AndNot(equals(lanes, 1 << lane), applies(meet));
                meet = firstFit(anyone, chooses, meet, floatOf(stage.minutes, get(from.ticket)));
            }
        }
        return hn::MulAdd(meet, all(0.99F), hn::Mul(hn::Min(get(from.claim), free), all(0.01F)));
    }

    /// Where a section begins. Returns the first move that is put off.
    [[nodiscard]] HWY_INLINE Times contest(int station, Times gate) const {
        const Stage& stage = m_line.stages[station];
        const int lanes = static_cast<int>(stage.lanes.size());
        const int firstSource = stage.places > 0 ? -1 : 0;
        const int sources = station > 0 ? static_cast<int>(m_line.stages[station - 1].lanes.size()) : 1;
        for (;;) {
            if (stage.places > 0)
                enqueueFirst(station, gate);
            Times first = all(kFar);
            Times time = first;
            Ints tickets = all(0);
            Ints chosenSource = tickets;
            Ints chosenLane = tickets;
            for (int source = firstSource; source < sources; ++source) {
                const Spot& from = *sourceOf(station, source);
                for (int lane = 0; lane < lanes; ++lane) {
                    const Times rank = rankOfMove(stage, from, lane);
                    const Mask leads = hn::Lt(rank, first);
                    first = hn::Min(first, rank);
                    time = pick(leads, hn::Max(get(from.done), get(m_spots[stage.firstSpot + lane].free)), time);
                    tickets = pick(leads, get(from.ticket), tickets);
                    chosenSource = pick(leads, all(source), chosenSource);
                    chosenLane = pick(leads, all(lane), chosenLane);
                }
            }
            const Mask moves = hn::Le(first, gate);
            if (none(moves))
                return first;
            time = station == 0 ? enter(moves, tickets, time) : inTurnForParts(station, moves, tickets, time);
            for (int source = firstSource; source < sources && station > 0; ++source) {
                vacate(sourceOf(station, source), source < 0 ? stage.places : 1,
                       hn::And(moves, equals(chosenSource, source)), time);
            }
            const Times ready = takeParts(stage, moves, tickets, time);
            for (int lane = 0; lane < lanes; ++lane)
                occupy(m_spots[stage.firstSpot + lane], hn::And(moves, equals(chosenLane, lane)), tickets, ready);
            static_assert(Timetable::kFromQueue == -1);
            if (m_trace)
                note(moves, tickets, {.move = {0, station, hn::GetLane(chosenLane), hn::GetLane(chosenSource)}});
        }
    }

    /// On the crew's clock.
    [[nodiscard]] HWY_INLINE Times firstFit(const TaktLine::Crew& crew, Mask starts, Times start, Times minutes) const {
        auto window = std::ranges::upper_bound(crew.windows, m_since, {}, &TaktLine::Window::over);
        for (starts = hn::And(starts, hn::Gt(minutes, all(0.0F))); window != crew.windows.end(); ++window) {
            const Mask reaches = hn::And(starts, hn::Gt(hn::Add(start, minutes), all(window->from)));
            if (none(reaches))
                break;
            start = pick(reaches, hn::Max(start, all(window->to)), start);
        }
        return start;
    }

    [[nodiscard]] HWY_INLINE Times endOf(const TaktLine::Crew& crew, Mask starts, Times ready, Times minutes) const {
        const Times work = hn::Ceil(hn::MulAdd(minutes, all(crew.slowness), all(-kFloatSlack)));
        Times start = crew.shifts ? read(crew.shifts->readings, ready) : ready;
        if (!crew.windows.empty())
            start = firstFit(crew, starts, start, work);
        return timeOf(crew.shifts, hn::Add(start, work));
    }

    /// Gives the job to the team that would finish it first, or to the wished one if that is not much later. Returns
    /// its end.
    [[nodiscard]] HWY_INLINE Times staff(int station, int lane, Mask starts, Ints wishes) const {
        const Stage& stage = m_line.stages[station];
        const TaktLine::Lane& crews = stage.lanes[lane];
        const Spot& spot = m_spots[stage.firstSpot + lane];
        const Times minutes = floatOf(stage.minutes, get(spot.ticket));
        const Ints demand = stage.demands < 0 ? all(TaktLine::kAnyTeam) : valueOf(stage.demands, get(spot.ticket));
        const Ints wishedTeam = wished(wishes, Wish::Team);
        Times end =
            crews.teams.empty() || stage.demands >= 0 ? endOf(crews.nobody, starts, get(spot.ready), minutes) : minutes;
        Times best = all(kFar);
        Ints team = all(kNoTeam);
        for (const TaktLine::Crew& crew : crews.teams) {
            const Times own = endOf(crew, starts, hn::Max(get(spot.ready), get(m_state.teamsFree[crew.team])), minutes);
            const Times rank = pick(equals(wishedTeam, crew.team + 1), hn::Sub(own, all(m_line.loyalty)), own);
            Mask leads = hn::Lt(rank, best);
            if (stage.demands >= 0)
                leads = hn::And(leads, hn::Or(equals(demand, crew.team), equals(demand, TaktLine::kAnyTeam)));
            best = pick(leads, rank, best);
            end = pick(leads, own, end);
            team = pick(leads, all(crew.team), team);
        }
        for (const TaktLine::Crew& crew : crews.teams)
            put(hn::And(starts, equals(team, crew.team)), m_state.teamsFree[crew.team], end);
        if (m_trace)
            note(starts, get(spot.ticket), {Step::Kind::Work, {0, station, lane}, hn::GetLane(team)});
        return end;
    }

    HWY_INLINE void work(int station, int lane, Times horizon) const {
        const Stage& stage = m_line.stages[station];
        Spot& spot = m_spots[stage.firstSpot + lane];
        Mask starts = hn::Le(get(spot.turn), horizon);
        if (none(starts))
            return;
        const Ints tickets = get(spot.ticket);
        const Stage* next = station + 1 < std::ssize(m_line.stages) ? &stage + 1 : nullptr;
        const bool needsTeam = !stage.lanes[lane].teams.empty();
        const Ints wishes = needsTeam || (next && next->isContested) ? wishesOf(station, tickets) : all(0);
        if (needsTeam) {
            const Times turn = delayed(get(spot.ready), wishes, Wish::JobDelay);
            put(starts, spot.turn, turn);
            starts = hn::And(starts, hn::Le(turn, horizon));
        }
        const Times end = staff(station, lane, starts, wishes);
        put(starts, m_state.left.stays, hn::Add(get(m_state.left.stays), hn::Sub(end, get(spot.ready))));
        put(starts, spot.ready, all(kFar));
        put(starts, spot.turn, all(kFar));
        if (!next) {
            put(starts, spot.free, end);
            leave(starts, tickets, end);
            return;
        }
        put(starts, spot.done, end);
        if (next->isContested)
            put(starts, spot.claim, delayed(end, wishes, Wish::MoveDelay));
        if (next->allowedLanes >= 0)
            put(starts, spot.lanes, lanesOf(*next, tickets, wishes));
    }

    HWY_INLINE void leave(Mask leaves, Ints tickets, Times end) const {
        TaktState::Totals& left = m_state.left;
        put(leaves, left.count, hn::Add(get(left.count), all(1)));
        put(leaves, left.makespan, hn::Max(get(left.makespan), end));
        put(leaves, left.finishes, hn::Add(get(left.finishes), hn::Sub(end, all(m_since))));
        if (m_line.dues >= 0) {
            const Times late = hn::Max(hn::Sub(end, floatOf(m_line.dues, tickets)), all(0.0F));
            put(leaves, left.lateness, hn::MulAdd(late, floatOf(m_line.priorities, tickets), get(left.lateness)));
        }
        if (m_trace && hn::GetLane(pick(leaves, all(1), all(0))) != 0) {
            m_trace->finishes.resize(m_run.count);
            m_trace->finishes[blockRowOf(hn::GetLane(tickets))] = hn::GetLane(end);
        }
    }

    const TaktRun& m_run;
    const TaktLine& m_line;
    TaktState& m_state;
    Spot* const m_spots;
    const int m_trial;
    Trace* const m_trace;
    float m_since = 0;  ///< No job starts earlier.
    int m_firstRow = 0; ///< No block on the line comes before it.
    int m_chunks = 0;   ///< From there to the end of the order.
};

int runAllTrials(const TaktRun& run) {
    int takts = 0;
    for (int trial = 0; trial < kTrials; trial += Takts::width())
        takts = std::max(takts, Takts(run, trial).run());
    return takts;
}

} // namespace panelplan::takt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panelplan::takt {

HWY_EXPORT(runAllTrials);

int runTakts(const TaktRun& run) {
    return HWY_DYNAMIC_DISPATCH(runAllTrials)(run);
}

} // namespace panelplan::takt
#endif
