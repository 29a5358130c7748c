#pragma once

#include "app/render/report/plan_report.h"

namespace panelplan {

// The whole chart on white with its title and legend, as wide as its labels need, up to a size that programs still
// open. Of the options, those on the chart and `edition.outOfDate` count. Both need a QGuiApplication.

/// Throws `Error` if there is not enough memory.
[[nodiscard]] QByteArray chartPng(const Plan& plan, const ReportOptions& options = {});
[[nodiscard]] QByteArray chartSvg(const Plan& plan, const ReportOptions& options = {});

} // namespace panelplan
