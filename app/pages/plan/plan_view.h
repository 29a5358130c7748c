#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The Gantt chart of the shown plan with its controls, inspector, line drawing and loads.
[[nodiscard]] QWidget* createPlanView(Shell& shell);

} // namespace panelplan
