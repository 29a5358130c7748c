#pragma once

#include "core/engine/timing/steps.h"

namespace panelplan {

constexpr int kAnyLane = -1;

/// A plan's decisions without its times. All but the order are by visit, numbered `block * stationCount + station`, and
/// may be empty. Any values give a valid schedule.
struct Dispatch {
    std::vector<int> order; ///< Blocks as they enter the line.
    std::vector<int> teams; ///< A job whose team may not do it goes to the team that would finish it first.
    /// Of the steps that are possible, the one with the lowest turn is taken next. So teams serve their jobs in the
    /// order of these turns as far as the line lets them. A turn counts half minutes.
    std::vector<Minutes> turns;
    /// Read at a section's first station. A block that may not take its lane takes the free one where it can start
    /// first.
    std::vector<int> lanes;
    std::vector<Minutes> arrivalTurns; ///< They say who goes first where lanes part or merge.
    std::vector<Minutes> queuingTurns; ///< For going to a waiting place in front of the station.
    /// Turns count from the time at which a step is possible, so with none it is first come, first served.
    bool turnsAreDelays = false;
};

/// The decisions behind a schedule. If it is valid, timing them again makes no visit later.
[[nodiscard]] Dispatch dispatchOf(const Schedule& schedule);

/// The timetable's policy for plans: turns decisions into their earliest times. It keeps its memory between calls, so a
/// loop that holds one per thread does not allocate. A result stays valid until the next call.
class Dispatcher {
public:
    /// The problem must outlive this.
    explicit Dispatcher(const Problem& problem);
    Dispatcher(const Dispatcher&) = delete;
    Dispatcher(Dispatcher&&) = default;

    const Schedule& follow(const Dispatch& dispatch);
    /// Teams serve the job that is ready first. `order` may leave out blocks, and `teams` may be empty.
    const Schedule& firstComeFirstServed(std::span<const int> order, std::span<const int> teams = {});
    /// Takes the steps of the last call again.
    const Schedule& repeat(const Delays& delays);

    // For a search that times only what a move changes. These two leave the schedule's order and the breaches behind.
    /// Goes on from a state until so many blocks have entered. The decisions for those in the state must be the same.
    const Timetable::State& advance(const Timetable::State& from, const Dispatch& dispatch, int entered);
    /// Goes on from a state as if the order ended after so many blocks.
    void finish(const Timetable::State& from, const Dispatch& dispatch, int count);
    [[nodiscard]] const Timetable::State& startState(const Dispatch& dispatch);

    /// Of the blocks timed last.
    [[nodiscard]] const Score& score() const { return m_timetable.state().score; }
    [[nodiscard]] const Timetable& timetable() const { return m_timetable; }
    /// Of the last call, in order.
    [[nodiscard]] std::span<const Step> steps() const { return m_steps; }

private:
    /// A dispatch that need not be copied.
    struct Decisions {
        std::span<const int> teams;
        std::span<const Minutes> turns;
        std::span<const int> lanes;
        std::span<const Minutes> arrivalTurns;
        std::span<const Minutes> queuingTurns;
        bool turnsAreDelays = true;
    };

    void use(const Dispatch& dispatch);
    const Schedule& runAll(std::span<const int> order);
    void run(int untilEntered);
    void settle(int station);
    void settleLane(int station, int lane);
    void offerMoves(int station);
    void offerMove(Timetable::Move move);
    void offer(const Step& step, Minutes time, std::span<const Minutes> turns);
    [[nodiscard]] bool goesFirst(const Timetable::Move& one, const Timetable::Move& other) const;
    void perform(const Step& step);
    void awaitWork(int station, int lane);
    [[nodiscard]] int teamFor(int station, int lane) const;
    [[nodiscard]] int visitOf(int block, int station) const { return block * m_stations + station; }

    const Problem& m_problem;
    int m_stations;
    Timetable m_timetable;
    std::vector<LaneSet> m_allowedLanes; ///< By block and section, if there are lanes.
    Decisions m_decisions;
    /// A slot for each station's next move and one for each spot's job, numbered from the end of the line.
    std::vector<int> m_moveSlots;  ///< By station. Its jobs' slots follow.
    std::vector<Minutes> m_keys;   ///< By slot: the turn and the slot, packed so that the least goes first.
    std::vector<Step> m_offers;    ///< By slot.
    std::uint64_t m_unsettled = 0; ///< A bit for each station to which a block may now be able to move.
    std::vector<Step> m_steps;
    std::span<const int> m_order;             ///< Of the last call, like the next.
    const Timetable::State* m_from = nullptr; ///< Null for the start state.
};

/// The order as entered, mended where `after` or a pin demands it, each job going to the team that finishes it first.
[[nodiscard]] Schedule scheduleAsEntered(const Problem& problem);

} // namespace panelplan
