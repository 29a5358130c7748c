#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

/// No valid schedule has a shorter makespan or less tardiness, plain or weighted, than this.
[[nodiscard]] Score lowerBound(const Problem& problem);

} // namespace panelplan
