#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// Importing tables, and exporting them as a workbook.
void installImport(Shell& shell);

} // namespace panelplan
