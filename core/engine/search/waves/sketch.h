#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/search/flowshop/plain_line.h"

namespace panelplan::hybrid {

/// The line without its teams, for a beam search: each station works at the mean pace that it has in the schedule.
/// Empty if there is no work.
[[nodiscard]] std::optional<plain::PlainLine> sketchOf(const Problem& problem, const Schedule& schedule);

} // namespace panelplan::hybrid
