#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The plan as PDF, image, workbook and MS Project XML, and printing.
void installReports(Shell& shell);

} // namespace panelplan
