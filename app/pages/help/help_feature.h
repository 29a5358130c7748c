#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The user guide and About.
void installHelp(Shell& shell);

} // namespace panelplan
