#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

struct SpareBuffer {
    int part = 0;
    double capacity = 0; ///< The whole number of pieces that is enough.
    bool operator==(const SpareBuffer&) const = default;
};

struct LeanBuffers {
    std::vector<SpareBuffer> spare;
    Schedule schedule; ///< Valid with all of them shrunk.
};

/// Shrinks the buffers, one after the other, as far as the schedule's decisions still give its
/// finish and its tardiness. A stock above the new capacity is cut to it.
[[nodiscard]] LeanBuffers leanBuffersOf(Problem problem, const Schedule& schedule, Objective objective);

} // namespace panelplan
