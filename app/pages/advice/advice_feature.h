#pragma once

#include "app/shell/shell.h"

namespace panelplan {

void installAdvice(Shell& shell);

} // namespace panelplan
