#pragma once

#include "app/shell/shell.h"

namespace panelplan {

void installCompare(Shell& shell);

} // namespace panelplan
