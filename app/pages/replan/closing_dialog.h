#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// Shows the week's plan against what happened. If the planner agrees, the finished blocks go to the archive, the
/// week is closed as one undo step, and the next table of blocks may follow. Returns whether it was closed.
bool askToCloseWeek(Shell& shell);

} // namespace panelplan
