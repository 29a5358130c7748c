#include "core/engine/timing/dispatcher.h"

#include "core/engine/problem/breaches.h"
#include "core/engine/problem/order_rules.h"

#include <bit>
#include <numeric>

namespace panelplan {
namespace {

constexpr int kSlotBits = 11;
static_assert(kMaxStations * (kMaxLanes + 1) <= 1 << kSlotBits && kMaxStations <= 64);
/// First come, first served looks no further into a long queue, so that a step costs the same however many wait.
constexpr std::size_t kQueueLookAhead = 8;

} // namespace

Dispatch dispatchOf(const Schedule& schedule) {
    const auto bounded = [](Minutes time) { return std::min(time, 16 * kMaxHorizonMinutes); };
    Dispatch dispatch{.order = schedule.order};
    for (Minutes left = 0; const Visit& visit : schedule.visits) {
        dispatch.teams.push_back(visit.team);
        dispatch.lanes.push_back(visit.lane);
        // Within a minute, what takes no time goes first: a job's turn is its middle, and a block that stays comes
        // last.
        dispatch.turns.push_back(bounded(visit.start) + bounded(visit.end));
        dispatch.arrivalTurns.push_back(2 * bounded(visit.arrive) + (visit.leave > visit.arrive ? 1 : 0));
        dispatch.queuingTurns.push_back(2 * bounded(left) + (left < visit.arrive ? 0 : 2));
        left = visit.leave;
    }
    return dispatch;
}

Dispatcher::Dispatcher(const Problem& problem)
    : m_problem(problem), m_stations(problem.stationCount()), m_timetable(problem), m_moveSlots(m_stations) {
    for (int station = m_stations - 1; station >= 0; --station) {
        m_moveSlots[station] = static_cast<int>(m_keys.size());
        m_keys.resize(m_keys.size() + 1 + problem.stations[station].lanes);
    }
    m_offers.resize(m_keys.size());
    for (int block = 0; block < problem.blockCount() && problem.hasLanes(); ++block) {
        for (int station = 0; station < m_stations; ++station) {
            if (problem.startsSection(station))
                m_allowedLanes.push_back(problem.lanesFor(block, station));
        }
    }
}

const Schedule& Dispatcher::follow(const Dispatch& dispatch) {
    use(dispatch);
    return runAll(dispatch.order);
}

const Schedule& Dispatcher::firstComeFirstServed(std::span<const int> order, std::span<const int> teams) {
    m_decisions = {teams};
    return runAll(order);
}

[[gnu::flatten]] const Schedule& Dispatcher::repeat(const Delays& delays) {
    const int breaches = score().breaches;
    if (m_from)
        m_timetable.resume(*m_from, m_order);
    else
        m_timetable.start(m_order);
    for (const Step& step : m_steps)
        take(m_timetable, step, delays);
    m_timetable.state().score.breaches = breaches;
    return m_timetable.schedule();
}

const Timetable::State& Dispatcher::advance(const Timetable::State& from, const Dispatch& dispatch, int entered) {
    use(dispatch);
    m_timetable.resume(from, dispatch.order);
    run(entered);
    return m_timetable.state();
}

void Dispatcher::finish(const Timetable::State& from, const Dispatch& dispatch, int count) {
    use(dispatch);
    m_from = &from;
    m_order = std::span(dispatch.order).first(count);
    m_timetable.resume(from, m_order);
    run(INT32_MAX);
}

const Timetable::State& Dispatcher::startState(const Dispatch& dispatch) {
    m_timetable.start(dispatch.order);
    return m_timetable.state();
}

void Dispatcher::use(const Dispatch& dispatch) {
    m_decisions = {dispatch.teams,        dispatch.turns,        dispatch.lanes,
                   dispatch.arrivalTurns, dispatch.queuingTurns, dispatch.turnsAreDelays};
}

const Schedule& Dispatcher::runAll(std::span<const int> order) {
    m_timetable.start(order);
    m_from = nullptr;
    m_order = m_timetable.schedule().order;
    run(INT32_MAX);
    m_timetable.state().score.breaches = static_cast<int>(breachesOf(m_problem, m_order).size());
    return m_timetable.schedule();
}

// A step that nothing competes for is taken at once. The others wait in their slots for their turn.
[[gnu::flatten]] void Dispatcher::run(int untilEntered) {
    m_steps.clear();
    if (m_stations == 0)
        return;
    std::ranges::fill(m_keys, kNever);
    m_unsettled = ~std::uint64_t{0} >> (64 - m_stations);
    for (int station = 0; station < m_stations; ++station) {
        for (int lane = 0; lane < m_problem.stations[station].lanes; ++lane) {
            if (const Timetable::Spot& spot = m_timetable.spot(station, lane); spot.block >= 0 && !spot.isDone)
                awaitWork(station, lane);
        }
    }
    while (m_timetable.state().entered < untilEntered) {
        if (m_unsettled != 0) {
            const int station = std::bit_width(m_unsettled) - 1;
            m_unsettled ^= std::uint64_t{1} << station;
            settle(station);
            continue;
        }
        const Minutes least = std::ranges::min(m_keys);
        if (least == kNever)
            return;
        const auto slot = least & ((1 << kSlotBits) - 1);
        m_keys[slot] = kNever;
        Step step = m_offers[slot];
        if (step.kind == Step::Kind::Work)
            step.team = teamFor(step.move.station, step.move.lane);
        else
            m_unsettled |= std::uint64_t{1} << step.move.station;
        perform(step);
    }
}

void Dispatcher::settle(int station) {
    const int lanes = m_problem.stations[station].lanes;
    m_keys[m_moveSlots[station]] = kNever;
    if (m_problem.startsSection(station) && (station > 0 || lanes > 1)) {
        offerMoves(station);
    } else if (station > 0) {
        for (int lane = 0; lane < lanes; ++lane)
            settleLane(station, lane);
    } else if (m_timetable.spot(0, 0).block < 0 && m_timetable.nextToEnter() >= 0) {
        perform({.move = {m_timetable.nextToEnter()}});
    }
}

/// Inside a section a block has no choice. Only lanes that share stores must keep to their turns.
void Dispatcher::settleLane(int station, int lane) {
    const Problem::Station& here = m_problem.stations[station];
    const Timetable::Spot& behind = m_timetable.spot(station - 1, lane);
    const bool keepsTurns = here.lanes > 1 && !here.parts.empty();
    const bool isFree = m_timetable.spot(station, lane).block < 0;
    const auto isQueued = [&] { return here.waiting > 0 && !m_timetable.queue(station, lane).blocks.empty(); };
    // One that cannot move on at once makes room behind it first.
    if (here.waiting > 0 && behind.isDone && (keepsTurns || !isFree || isQueued()) &&
        m_timetable.earliestQueuing(station, lane) != kNever)
        perform({Step::Kind::Enqueue, {behind.block, station, lane, lane}});
    if (!isFree || !(isQueued() || behind.isDone))
        return;
    const Step step{.move = isQueued() ? Timetable::Move{m_timetable.queue(station, lane).blocks.front().first, station,
                                                         lane, Timetable::kFromQueue}
                                       : Timetable::Move{behind.block, station, lane, lane}};
    if (keepsTurns) {
        offer(step, m_timetable.earliestArrival(step.move), m_decisions.arrivalTurns);
        return;
    }
    perform(step);
    // A waiting place has become free.
    if (step.move.fromLane == Timetable::kFromQueue)
        m_unsettled |= std::uint64_t{1} << station;
}

/// Where a section begins, any block that waits or is done may go first.
void Dispatcher::offerMoves(int station) {
    if (station == 0) {
        if (m_timetable.nextToEnter() >= 0)
            offerMove({m_timetable.nextToEnter()});
        return;
    }
    const bool hasPlaces = m_problem.stations[station].waiting > 0;
    if (hasPlaces) {
        const std::span queued(m_timetable.queue(station, 0).blocks);
        for (const auto& [block, since] :
             queued.first(m_decisions.turnsAreDelays ? std::min(queued.size(), kQueueLookAhead) : queued.size()))
            offerMove({block, station, kAnyLane, Timetable::kFromQueue});
    }
    for (int lane = 0; lane < m_problem.stations[station - 1].lanes; ++lane) {
        const Timetable::Spot& behind = m_timetable.spot(station - 1, lane);
        if (!behind.isDone)
            continue;
        offerMove({behind.block, station, kAnyLane, lane});
        if (const Minutes time = hasPlaces ? m_timetable.earliestQueuing(station, lane) : kNever; time != kNever)
            offer({Step::Kind::Enqueue, {behind.block, station, kAnyLane, lane}}, time, m_decisions.queuingTurns);
    }
}

void Dispatcher::offerMove(Timetable::Move move) {
    const Problem::Station& here = m_problem.stations[move.station];
    LaneSet lanes = m_allowedLanes[move.block * m_problem.sectionCount() + here.section];
    const int wished = m_decisions.lanes.empty() ? kAnyLane : m_decisions.lanes[visitOf(move.block, move.station)];
    if (wished != kAnyLane && hasLane(lanes, wished))
        lanes = LaneSet{1} << wished;
    Minutes firstStart = kNever;
    Minutes arrival = kNever;
    for (Timetable::Move tried = move; lanes != 0; lanes &= lanes - 1) {
        tried.lane = std::countr_zero(lanes);
        if (m_timetable.spot(move.station, tried.lane).block >= 0)
            continue;
        const Minutes time = m_timetable.earliestArrival(tried);
        const Minutes start = here.laneOutages.empty()
                                  ? time
                                  : Availability(here.laneOutages[tried.lane])
                                        .firstFit(time, m_problem.workMinutes(move.block, move.station, kNoTeam));
        if (start < firstStart) {
            firstStart = start;
            arrival = time;
            move.lane = tried.lane;
        }
    }
    if (arrival != kNever)
        offer({.move = move}, arrival, m_decisions.arrivalTurns);
}

/// For equal turns at one station. Two blocks that pass through one lane in the same minute keep their order further
/// on.
bool Dispatcher::goesFirst(const Timetable::Move& one, const Timetable::Move& other) const {
    if (one.lane == other.lane && !m_decisions.turnsAreDelays && !m_decisions.arrivalTurns.empty()) {
        const auto turnsOf = [&](int block) {
            return m_decisions.arrivalTurns.subspan(visitOf(block, one.station), m_stations - one.station);
        };
        if (!std::ranges::equal(turnsOf(one.block), turnsOf(other.block)))
            return std::ranges::lexicographical_compare(turnsOf(one.block), turnsOf(other.block));
    }
    return m_timetable.positionOf(one.block) < m_timetable.positionOf(other.block);
}

/// Of equal turns, the one further down the line goes first.
void Dispatcher::offer(const Step& step, Minutes time, std::span<const Minutes> turns) {
    const auto& [block, station, lane, fromLane] = step.move;
    const int slot = m_moveSlots[station] + (step.kind == Step::Kind::Work ? 1 + lane : 0);
    // A block that could as well move on at once does not take a waiting place.
    const Minutes possible = 2 * time + (step.kind == Step::Kind::Enqueue ? 1 : 0);
    const Minutes turn =
        turns.empty() ? possible : turns[visitOf(block, station)] + (m_decisions.turnsAreDelays ? possible : 0);
    const Minutes key = turn * (1 << kSlotBits) + slot;
    if (key < m_keys[slot] || (key == m_keys[slot] && goesFirst(step.move, m_offers[slot].move))) {
        m_keys[slot] = key;
        m_offers[slot] = step;
    }
}

void Dispatcher::perform(const Step& step) {
    take(m_timetable, step);
    m_steps.push_back(step);
    const int station = step.move.station;
    if (step.kind == Step::Kind::Work)
        m_unsettled |= std::uint64_t{1} << std::min(station + 1, m_stations - 1);
    else if (station > 0)
        m_unsettled |= std::uint64_t{1} << (station - 1);
    if (step.kind == Step::Kind::Move)
        awaitWork(station, step.move.lane);
}

void Dispatcher::awaitWork(int station, int lane) {
    const Timetable::Spot& spot = m_timetable.spot(station, lane);
    const Step step{Step::Kind::Work, {spot.block, station, lane}};
    if (m_problem.blocks[spot.block].work[station].needsTeam)
        offer(step, spot.time, m_decisions.turns);
    else
        perform(step);
}

int Dispatcher::teamFor(int station, int lane) const {
    const int block = m_timetable.spot(station, lane).block;
    const int wished = m_decisions.teams.empty() ? kNoTeam : m_decisions.teams[visitOf(block, station)];
    if (m_problem.mayDo(wished, block, station, lane))
        return wished;
    const int section = m_problem.stations[station].section;
    const std::span<const int> teams = m_problem.teamsFor(block, station);
    std::pair<Minutes, int> first{kNever, teams.front()};
    for (const int team : teams) {
        if (teams.size() > 1 && m_problem.teams[team].worksIn(section, lane))
            first = std::min(first, {m_timetable.earliestJob(station, lane, team).to, team});
    }
    return first.second;
}

Schedule scheduleAsEntered(const Problem& problem) {
    std::vector<int> order(problem.blocks.size());
    std::iota(order.begin(), order.end(), 0);
    return Dispatcher(problem).firstComeFirstServed(OrderRules(problem).repaired(order));
}

} // namespace panelplan
