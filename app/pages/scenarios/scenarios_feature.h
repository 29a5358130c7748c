#pragma once

#include "app/shell/shell.h"

namespace panelplan {

void installScenarios(Shell& shell);

} // namespace panelplan
