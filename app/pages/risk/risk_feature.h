#pragma once

#include "app/shell/shell.h"

namespace panelplan {

void installRisk(Shell& shell);

} // namespace panelplan
