#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The shown plan as a schedule CSV: in the standard form and, where that differs, in the locale's.
void installCsvExport(Shell& shell);

} // namespace panelplan
