#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/search/run/tuning.h"

namespace panelplan {

/// A score as the one number that annealing needs.
[[nodiscard]] inline double weighted(const Score& score, Objective objective) {
    double cost = static_cast<double>(score.makespan) + tuning::kBreachWeight * score.breaches;
    if (objective == Objective::Tardiness)
        cost += tuning::kTardinessWeight * score.weightedTardiness();
    else if (objective == Objective::JustInTime)
        cost += tuning::kEarlinessWeight *
                (static_cast<double>(score.earliness) + tuning::kTardinessWeight * score.weightedTardiness());
    return cost;
}

} // namespace panelplan
