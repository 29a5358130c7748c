#pragma once

#include "core/engine/search/general/sequencing.h"
#include "core/engine/timing/hold_back.h"

#include <array>

namespace panelplan {

/// Simulated annealing over order, lanes, teams and turns, on the timetable itself.
///
/// A plan is first come, first served, with each block taking the first free lane and each job the team that finishes
/// it first, except where the dispatch overrules that. So the rest of a plan adapts to a move by itself. A sweep goes
/// along the order and carries the line's state. A move changes the next few blocks and is timed only a little beyond
/// them, so it costs the same on a line of any length.
class SweepAnnealer {
public:
    struct Sweep {
        Dispatch dispatch;
        Score score;      ///< Of the whole plan, when the sweep began.
        int position = 0; ///< The next to be worked on.
        Timetable::State state;
        std::vector<double> lateFrom; ///< By position: the priorities of the late blocks from there on.
    };

    /// The arguments must outlive this. One annealer serves any sweep of its problem.
    SweepAnnealer(const Problem& problem, const OrderRules& rules, Objective objective, double scale);

    /// A dispatch of the kind that sweeps work on, which overrules nothing.
    [[nodiscard]] Dispatch adaptiveDispatch(std::vector<int> order) const;
    /// Times the whole plan, and starts the sweep from its first block.
    void restart(Sweep& sweep);
    /// Tries moves at the next position, and restarts behind the last. The temperature is in minutes.
    /// Returns how many steps of the timetable that took.
    std::size_t advance(Sweep& sweep, double temperature, Random& random);

private:
    /// The decisions on one block that a move may have changed.
    struct Saved {
        int block = 0;
        std::vector<int> teams;
        std::vector<int> lanes;
        std::vector<Minutes> turns;
        std::vector<Minutes> arrivalTurns;
    };

    [[nodiscard]] double cost();
    [[nodiscard]] int overrulings(int block) const;
    void save(int block);
    void restore(const Saved& saved, int block);
    void undo();
    /// Empty if it finds no allowed move, else by how many it changes the breaches: never more than 0.
    [[nodiscard]] std::optional<int> reorder(Random& random);
    void overrule(int block, Random& random);

    const Problem& m_problem;
    Reorderer m_reorderer;
    Objective m_objective;
    double m_scale;
    bool m_holdsBack;
    int m_reach;     ///< Of a move, in positions.
    int m_lookAhead; ///< Positions timed beyond that.
    int m_lookBack;  ///< Positions timed before a move.
    Dispatcher m_dispatcher;
    HoldBack m_holdBack;
    std::vector<int> m_sharedStations; ///< Where teams can be chosen or compete.
    std::vector<int> m_laneStations;   ///< Where a section with lanes begins.
    std::vector<int> m_mergeStations;  ///< Where blocks can compete for a lane.

    Sweep* m_sweep = nullptr;
    int m_cut = 0; ///< So many blocks are timed.
    std::size_t m_stepsTaken = 0;
    std::array<Saved, 2> m_saved;
    int m_savedCount = 0;
    bool m_isReordered = false;
};

} // namespace panelplan
