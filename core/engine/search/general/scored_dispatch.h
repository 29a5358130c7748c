#pragma once

#include "core/engine/search/pack/local_search.h"
#include "core/engine/timing/dispatcher.h"

#include <algorithm>
#include <vector>

namespace panelplan::hybrid {

struct ScoredDispatch {
    Dispatch dispatch;
    Score score;

    [[nodiscard]] Find asFind() const { return {score, dispatch.order, dispatch}; }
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
