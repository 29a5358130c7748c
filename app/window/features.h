#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// The table editors and the list of problems.
void installTables(Shell& shell);
/// Importing tables, and exporting them as a workbook.
void installImport(Shell& shell);
/// The plan as PDF, image, workbook and MS Project XML, and printing.
void installReports(Shell& shell);
void installReplan(Shell& shell);
void installScenarios(Shell& shell);
void installAdvice(Shell& shell);
void installRisk(Shell& shell);
void installCompare(Shell& shell);

/// The Gantt chart of the shown plan with its controls, inspector, line drawing and loads.
[[nodiscard]] QWidget* createPlanView(Shell& shell);

} // namespace panelplan
