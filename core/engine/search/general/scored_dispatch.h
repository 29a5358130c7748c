#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/timing/dispatcher.h"

#include <algorithm>
#include <vector>

namespace panelplan::hybrid {

struct ScoredDispatch {
    Dispatch dispatch;
    Score score;
};

/// The first of the wolves' `best` that none beats. There must be a wolf.
template <typename Wolf>
[[nodiscard]] const ScoredDispatch& bestDispatchOf(const std::vector<Wolf>& wolves, Objective objective) {
    const auto isAhead = [objective](const Wolf& one, const Wolf& other) {
        return isBetter(one.best.score, other.best.score, objective);
    };
    return std::ranges::min_element(wolves, isAhead)->best;
}

} // namespace panelplan::hybrid
