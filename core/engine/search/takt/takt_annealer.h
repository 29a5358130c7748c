#pragma once

#include "core/engine/search/general/sequencing.h"
#include "core/engine/search/takt/takt_run.h"

namespace panelplan::takt {

/// Simulated annealing over order and wishes, in sweeps like `SweepAnnealer`'s. At each position the kernel runs a
/// batch of moves side by side, and at most one of them is made.
class TaktAnnealer {
public:
    struct Sweep {
        TaktPlan plan;
        Score score;      ///< Of the whole plan, when that was last known.
        int position = 0; ///< The next to be worked on.
        TaktState state;
        std::vector<double> lateFrom; ///< By position: the priorities of the late blocks from there on.
        bool isScored = true;         ///< Whether the score is of the plan as it is.
    };

    /// The arguments must outlive this. One annealer serves any sweep of its line.
    TaktAnnealer(const TaktLine& line, const OrderRules& rules, Objective objective, double scale);

    [[nodiscard]] Sweep sweepOf(const Decisions& decisions);
    /// Tries moves at the next position, and restarts behind the last. The temperature is in minutes.
    /// Returns how many takts that took.
    int advance(Sweep& sweep, double temperature, Random& random);

private:
    /// What a trial's move changes besides the times.
    struct Move {
        bool reorders = false;
        int breaches = 0;
        int wishes = 0; ///< How many more there are.
    };

    int restart(Sweep& sweep);
    void clearVariants(int first, int size);
    void drawMoves(Sweep& sweep, int cut, Random& random);
    [[nodiscard]] Move reorder(Sweep& sweep, int trial, Random& random);
    [[nodiscard]] int changeWish(Sweep& sweep, int trial, int position, Random& random);
    void make(Sweep& sweep, int trial);
    [[nodiscard]] Score scoreOf(int trial) const;

    const TaktLine& m_line;
    const Problem& m_problem;
    Reorderer m_reorderer;
    Objective m_objective;
    double m_scale;
    int m_reach;     ///< Of a move, in positions.
    int m_lookAhead; ///< Positions run beyond that.
    // Stations, from -1, at which a block can wish for something.
    std::vector<int> m_teamStations;
    std::vector<int> m_laneStations;
    std::vector<int> m_mergeStations;

    const TaktState m_start;
    TaktState m_state;
    Variants m_variants;
    std::array<Move, kTrials> m_moves;
    std::vector<int> m_positions; ///< By block, within the reach.
    Trace m_trace;
};

} // namespace panelplan::takt
