#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// Asks for a table of actuals and records it as one undo step.
void importActualsTable(Shell& shell);

} // namespace panelplan
