#pragma once

#include "core/replan/running_line.h"

namespace panelplan {

// Day one: no plan is released, and the records alone say what stands on the line.

/// A block that has a record at a station has finished those before it, and one without any has not entered.
/// Throws like `runningLineOf`.
[[nodiscard]] RunningLine openingLineOf(const Project& project, const Progress& progress);

/// Records that a block is done with the station before the first one at which it is only said not to have started.
void completeOpening(const Project& project, Progress& progress);

} // namespace panelplan
