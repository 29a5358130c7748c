#pragma once

#include "app/render/report/report.h"
#include "core/whatif/advice.h"
#include "core/whatif/risk.h"

namespace panelplan {

// The reports own all that they show.

/// The main data and the scenarios side by side: results, Gantt charts on one axis, and loads.
[[nodiscard]] Report scenarioReport(const Workspace& workspace, const PageSetup& page = {});
[[nodiscard]] Report adviceReport(const AdviceReport& advice, const PageSetup& page = {});
[[nodiscard]] Report riskReport(const RiskReport& risk, const PageSetup& page = {});

} // namespace panelplan
