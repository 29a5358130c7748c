#pragma once

#include "core/engine/bounds/visit_limits.h"

namespace panelplan {

/// A section of one lane, made easier until only the order of its blocks matters: each job has its fastest team at
/// once, nothing is out of service, waiting places never run out, and on the rest of the line each block is alone.
/// No valid schedule has an earlier time than this gives for the same order.
///
/// It has a clock for each station, which says when that is free, and one for each part type, which says when its
/// buffer would have been empty. Seen from the end, a clock says how long the plan goes on after that moment.
class RelaxedSection {
public:
    /// For the section that begins at this station.
    RelaxedSection(const Problem& problem, const VisitLimits& limits, int first);

    [[nodiscard]] int clockCount() const { return static_cast<int>(m_atStart.size()); }
    /// Seen from the end, all clocks begin at 0.
    [[nodiscard]] const std::vector<double>& clocksAtStart() const { return m_atStart; }
    /// By clock: the block advances it by no less, wherever it is in the order.
    [[nodiscard]] const double* leastAdvances(int block) const { return &m_advances[block * clockCount()]; }

    // Both return a time before which the plan cannot end.
    /// Puts the block behind those that the clocks have counted from the start.
    double append(int block, const double* clocks, double* advanced) const;
    /// Puts the block ahead of those that the clocks have counted from the end.
    double prepend(int block, const double* clocks, double* advanced) const;

private:
    /// Its clock is followed by those of its part types.
    struct Stage {
        int clock = 0;
        int end = 0;
        bool blocksTheOneBefore = false;
    };

    std::vector<Stage> m_stages;
    // By clock:
    std::vector<double> m_atStart;
    std::vector<double> m_fillTimes;
    // By block, then clock:
    std::vector<double> m_minutes; ///< Of work, or of making the pieces.
    std::vector<double> m_advances;
    // By block:
    std::vector<double> m_heads;
    std::vector<double> m_tails;
};

} // namespace panelplan
