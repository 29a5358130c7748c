#pragma once

#include "app/render/report/plan_report.h"

namespace panelplan {

/// The project's name, or a stand-in.
[[nodiscard]] QString reportTitle(const Plan& plan);
[[nodiscard]] QString durationOrBlank(Minutes minutes);
/// Leaves out the columns that are empty in every row, such as the team on a line without teams.
void dropEmptyColumns(QList<ReportColumn>& columns, QList<QStringList>& rows);
void addCompactTable(Report& report, QList<ReportColumn> columns, QList<QStringList> rows);

// The sections of a plan's report. Each starts a page, and adds none if it has nothing to show in the period.

/// The result, what limits the line, breaches, the order of the blocks with their attributes, and the loads.
void addSummary(Report& report, const Plan& plan);
/// The Gantt chart with the buffers, over as many pages as its labels need.
void addChartPages(Report& report, const Plan& plan, Interval period, const ReportOptions& options);
void addScheduleTable(Report& report, const Plan& plan, Interval period);
void addSheetPages(Report& report, const Plan& plan, Interval period, const ReportOptions& options);
void addCallOffs(Report& report, const Plan& plan, Interval period);

} // namespace panelplan
