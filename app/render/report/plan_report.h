#pragma once

#include "app/render/chart/gantt_chart.h"
#include "app/render/report/report.h"

namespace panelplan {

struct ReportOptions {
    PageSetup page;

    bool summary = true;
    bool chart = true;
    bool schedule = true;
    bool teamLists = true;
    bool stationLists = true;
    bool callOffs = true;
    /// The ids of the teams that get a work list; all if empty.
    QStringList teams;

    RowMode rows = RowMode::Stations;
    AxisMode axis = AxisMode::Dates;
    ColorBy colorBy{ColorBy::Kind::Hull};
    PlanPtr ghost;          ///< A baseline to show in the chart.
    bool outOfDate = false; ///< Says so on every page.
};

/// The plan's pages for the wall and the foreman. The plan must outlive them.
[[nodiscard]] Report planReport(const Plan& plan, const ReportOptions& options = {});

/// Needs a QGuiApplication, for which the offscreen platform will do.
[[nodiscard]] QByteArray planPdf(const Plan& plan, const ReportOptions& options = {});

} // namespace panelplan
