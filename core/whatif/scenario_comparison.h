#pragma once

#include "core/explain/figure_table.h"
#include "core/explain/loads.h"
#include "core/plan/workspace.h"

namespace panelplan {

/// One version of the data, measured.
struct VersionFigures {
    Scenario version;
    bool needsPlan = false;
    QStringList differences; ///< From the main data.
    Loads loads;             ///< Empty without a plan.
    int lateBlocks = 0;
};

/// The main data and then each scenario.
[[nodiscard]] QList<VersionFigures> compareVersions(const Workspace& workspace);

/// As in "169.3 h", "169.3 h, out of date" or "No plan yet".
[[nodiscard]] QString stateText(const VersionFigures& figures);

// Each table has a column for each version. The best figure of a row stands out, unless its plan is out of date.

/// What differs, finish, lateness, waits and what limits the line.
[[nodiscard]] FigureTable resultTable(const QList<VersionFigures>& versions);
/// The share of the time in which each station and team works, matched by id.
[[nodiscard]] FigureTable loadTable(const QList<VersionFigures>& versions);

} // namespace panelplan
