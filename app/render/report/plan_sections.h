#pragma once

#include "app/render/report/plan_report.h"

namespace panelplan {

/// The project's name, or a stand-in.
[[nodiscard]] QString reportTitle(const Plan& plan);
[[nodiscard]] QString outOfDateWarning();
/// Leaves out the columns that are empty in every row, such as the team on a line without teams.
void addCompactTable(Report& report, QList<ReportColumn> columns, QList<QStringList> rows);

// The sections of a plan's report. Each starts a page.

/// The result, what limits the line, breaches, the order of the blocks with their attributes, and the loads.
void addSummary(Report& report, const Plan& plan);
/// The Gantt chart with the buffers, over as many pages as its labels need.
void addChartPages(Report& report, const Plan& plan, const ReportOptions& options);
void addScheduleTable(Report& report, const Plan& plan);
/// Of the teams with these ids, or of all.
void addTeamLists(Report& report, const Plan& plan, const QStringList& teams);
/// One for each lane of each station.
void addStationLists(Report& report, const Plan& plan);
void addCallOffs(Report& report, const Plan& plan);

} // namespace panelplan
