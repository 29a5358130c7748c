#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The table editors and the list of problems.
void installTables(Shell& shell);

} // namespace panelplan
