#pragma once

#include "app/render/report/plan_report.h"

class QWidget;

namespace panelplan {

class Shell;

/// Asks for a printer, prints the plan's report of so many pages and tells the planner how it went. True if all of it
/// was sent.
bool printReport(Shell& shell, QWidget* parent, const Plan& plan, const ReportOptions& options, int pages);

} // namespace panelplan
