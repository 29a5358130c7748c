#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/search/run/tuning.h"

namespace panelplan {

/// A score as the one number that annealing needs.
[[nodiscard]] inline double weighted(const Score& score, Objective objective) {
    const double weight = objective == Objective::Tardiness ? tuning::kTardinessWeight : 0;
    return static_cast<double>(score.makespan) + weight * static_cast<double>(score.tardiness);
}

} // namespace panelplan
