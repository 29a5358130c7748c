#pragma once

#include "core/replan/running_line.h"

namespace panelplan {

/// Gives each job that is under way a team of its own, as far as the records leave that open. Where there is none,
/// work that is only assumed to go on has ended, and work that is only assumed to have begun has not.
void settleTeamsAtNow(const RunningLine& line, Schedule& past);

} // namespace panelplan
