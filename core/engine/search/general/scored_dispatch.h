#pragma once

#include "core/engine/search/pack/local_search.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::hybrid {

struct ScoredDispatch {
    Dispatch dispatch;
    Score score;

    [[nodiscard]] Find asFind() const { return {score, dispatch.order, dispatch}; }
};

} // namespace panelplan::hybrid
