#pragma once

#include "core/engine/problem/problem.h"

#include <cmath>

namespace panelplan {

/// One block's stay at one station.
struct Visit {
    int team = kNoTeam;
    Minutes arrive = 0;
    Minutes start = 0;
    Minutes end = 0;
    Minutes leave = 0; ///< Before the next arrival, if it goes to a waiting place.
    int lane = 0;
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
    /// How long the block is in the waiting places in front of the station.
    [[nodiscard]] Minutes queuedBefore(int block, int station) const {
        return station == 0 ? 0 : at(block, station).arrive - at(block, station - 1).leave;
    }
    /// When the block is done at the last station.
    [[nodiscard]] Minutes finishOf(int block) const { return at(block, stationCount - 1).end; }
    bool operator==(const Schedule&) const = default;
};

/// By visit: the block that had its lane before it, or -1. In the first section that goes by the order of entry, and in
/// the others by the times.
[[nodiscard]] std::vector<int> blocksAhead(const Problem& problem, const Schedule& schedule);
/// The blocks in the order in which they take their parts at a station.
[[nodiscard]] std::vector<int> arrivalOrder(const Problem& problem, const Schedule& schedule, int station);

struct Score {
    Minutes makespan = 0;
    Minutes tardiness = 0;
    double surcharge = 0; ///< What priorities add to the tardiness.
    Minutes earliness = 0;
    int breaches = 0;

    [[nodiscard]] constexpr double weightedTardiness() const { return static_cast<double>(tardiness) + surcharge; }
    void addFinish(const Problem::Block& block, Minutes finish) {
        makespan = std::max(makespan, finish);
        const Minutes late = finish - block.due.value_or(finish);
        if (late > 0) {
            tardiness += late;
            surcharge += static_cast<double>(late) * (block.priority - 1);
        } else {
            earliness -= late;
        }
    }
    bool operator==(const Score&) const = default;
};

[[nodiscard]] Score scoreOf(const Problem& problem, const Schedule& schedule);

/// The figure of the objective that is shown and plotted: for just in time, all time off the due dates.
[[nodiscard]] inline Minutes primary(const Score& score, Objective objective) {
    if (objective == Objective::Makespan)
        return score.makespan;
    return std::llround(score.weightedTardiness()) + (objective == Objective::JustInTime ? score.earliness : 0);
}

[[nodiscard]] inline bool isBetter(const Score& one, const Score& other, Objective objective) {
    if (one.breaches != other.breaches)
        return one.breaches < other.breaches;
    if (objective != Objective::Makespan) {
        // Equal sums may differ in their last digits, by the order in which they were added.
        const double gain = static_cast<double>(other.tardiness - one.tardiness) + (other.surcharge - one.surcharge);
        if (std::abs(gain) > 1e-12 * (std::abs(one.surcharge) + std::abs(other.surcharge)))
            return gain > 0;
    }
    if (objective == Objective::JustInTime && one.earliness != other.earliness)
        return one.earliness < other.earliness;
    return one.makespan < other.makespan;
}

} // namespace panelplan
