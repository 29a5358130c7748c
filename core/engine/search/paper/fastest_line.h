#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan::paper {

/// The line with blocking and release dates alone: each job takes its fastest team's time, and none waits for a team,
/// parts or a window. It prices all places for a block in one pass, by Taillard's heads and tails.
class FastestLine {
public:
    /// The problem needs a station.
    explicit FastestLine(const Problem& problem);

    [[nodiscard]] Minutes totalWork(int block) const;
    /// The makespan with `block` put in front of each position of `order`, and behind the last.
    [[nodiscard]] std::vector<Minutes> insertionMakespans(std::span<const int> order, int block);

private:
    /// A row holds a block's arrival at each station, and last its end.
    void follow(const Minutes* ahead, int block, Minutes* row) const;
    /// The mirror image: the time from each of those moments to the end of the plan.
    void precede(const Minutes* behind, int block, Minutes* row) const;

    int m_stations;
    std::vector<Minutes> m_work; ///< By block, then station.
    std::vector<Minutes> m_release;
    std::vector<Minutes> m_tails;
};

} // namespace panelplan::paper
