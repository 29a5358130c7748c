#pragma once

#include "core/replan/baseline.h"

namespace panelplan {

/// Gives the baseline's visits today's lanes for the ids that it has, by visit. An id that is gone passes to a lane
/// that is new, if there is one. A block without any id takes the first lane that has room for it.
void matchLanes(Baseline& baseline, const std::vector<QString>& ids, const Project& project);

} // namespace panelplan
