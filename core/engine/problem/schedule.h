#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// One block's stay at one station.
struct Visit {
    int team = kNoTeam;
    Minutes arrive = 0;
    Minutes start = 0;
    Minutes end = 0;
    Minutes leave = 0;
    bool operator==(const Visit&) const = default;
};

/// A block at a station, by their indexes in a plan.
struct VisitRef {
    int block = -1;
    int station = -1;
    [[nodiscard]] bool isValid() const { return block >= 0; }
    bool operator==(const VisitRef&) const = default;
};

struct Schedule {
    int stationCount = 0;
    std::vector<int> order;    ///< Blocks as they enter the line.
    std::vector<Visit> visits; ///< By block (not position), then station.

    [[nodiscard]] const Visit& at(int block, int station) const { return visits[block * stationCount + station]; }
    [[nodiscard]] Visit& at(int block, int station) { return visits[block * stationCount + station]; }
    /// When the block is done at the last station.
    [[nodiscard]] Minutes finishOf(int block) const { return at(block, stationCount - 1).end; }
    bool operator==(const Schedule&) const = default;
};

struct Score {
    Minutes makespan = 0;
    Minutes tardiness = 0;
    void addFinish(const Problem::Block& block, Minutes finish) {
        makespan = std::max(makespan, finish);
        tardiness += std::max<Minutes>(0, finish - block.due.value_or(finish));
    }
    bool operator==(const Score&) const = default;
};

[[nodiscard]] Score scoreOf(const Problem& problem, const Schedule& schedule);

/// The figure that the objective ranks by first.
[[nodiscard]] constexpr Minutes primary(const Score& score, Objective objective) {
    return objective == Objective::Tardiness ? score.tardiness : score.makespan;
}

[[nodiscard]] constexpr bool isBetter(const Score& one, const Score& other, Objective objective) {
    if (objective == Objective::Tardiness && one.tardiness != other.tardiness)
        return one.tardiness < other.tardiness;
    return one.makespan < other.makespan;
}

} // namespace panelplan
