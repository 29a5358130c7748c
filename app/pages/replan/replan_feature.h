#pragma once

#include "app/shell/shell.h"

namespace panelplan {

void installReplan(Shell& shell);

} // namespace panelplan
