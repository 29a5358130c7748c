#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

/// How many minutes of makespan a search gives for one of tardiness on its way. What it keeps is ranked strictly.
constexpr double kTardinessWeight = 32;

/// A score as the one number that annealing needs.
[[nodiscard]] inline double weighted(const Score& score, Objective objective) {
    const double weight = objective == Objective::Tardiness ? kTardinessWeight : 0;
    return static_cast<double>(score.makespan) + weight * static_cast<double>(score.tardiness);
}

} // namespace panelplan
