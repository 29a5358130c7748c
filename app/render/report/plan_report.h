#pragma once

#include "app/render/chart/gantt_chart.h"
#include "app/render/report/report.h"
#include "core/replan/floor_sheets.h"

namespace panelplan {

struct ReportOptions {
    PageSetup page;

    bool summary = true;
    bool chart = true;
    bool schedule = false;
    bool sheets = true;
    bool callOffs = true;
    /// Of all sections but the summary. If empty, the plan's usual one.
    std::optional<Interval> period;
    SheetAudience audience;
    Edition edition;

    RowMode rows = RowMode::Stations;
    AxisMode axis = AxisMode::Dates;
    ColorBy colorBy{ColorBy::Kind::Hull};
    PlanPtr ghost; ///< A baseline to show in the chart.
};

/// These options with no section but the foremen's sheets.
[[nodiscard]] ReportOptions sheetsAlone(ReportOptions options);

/// The plan's pages for the wall and the foreman. The plan must outlive them.
[[nodiscard]] Report planReport(const Plan& plan, const ReportOptions& options = {});

/// Needs a QGuiApplication, for which the offscreen platform will do.
[[nodiscard]] QByteArray planPdf(const Plan& plan, const ReportOptions& options = {},
                                 const Checkpoint& reached = unwatched);

} // namespace panelplan
