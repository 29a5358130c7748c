#pragma once

#include "app/render/report/plan_report.h"

namespace panelplan {

class Shell;

enum class ReportGoal { Print, SavePdf };

/// Shows the plan's pages beside the choice of paper and sections, to print them or save them as a PDF. The options
/// are where the choices start, but the paper is the one used last. The goal picks the default button.
void showReportDialog(Shell& shell, const PlanPtr& plan, const ReportOptions& options,
                      ReportGoal goal = ReportGoal::Print);

/// The foremen's sheets alone, to print them or save them as a PDF or a workbook. `onlyOwners` are the ids of the teams
/// or, on a line without teams, the stations whose sheets are preselected.
void showSheetsDialog(Shell& shell, const PlanPtr& plan, const QStringList& onlyOwners = {});

} // namespace panelplan
