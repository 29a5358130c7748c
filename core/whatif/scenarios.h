#pragma once

#include "core/engine/search/run/search_run.h"
#include "core/plan/workspace.h"

namespace panelplan {

/// The main data as a scenario, and then the scenarios: so a scenario's row here is one more than its own.
[[nodiscard]] QList<Scenario> versionsOf(const Workspace& workspace);

/// The wished name on one line, numbered if a version has it already.
[[nodiscard]] QString freeScenarioName(const Workspace& workspace, const QString& wished);

/// Appends it under a free name.
void addScenario(Workspace& workspace, Scenario scenario);
void renameScenario(Workspace& workspace, int row, const QString& name);

/// Makes a scenario the main data. What was the main data takes its row, under a name that says so.
void adoptScenario(Workspace& workspace, int row);

/// Optimizes a version's data, keeping the past of a running line. Throws `Error` for invalid data.
[[nodiscard]] PlanPtr optimizeVersion(const Scenario& version, Workspace workspace, const SearchOptions& options,
                                      SearchControl control = {});

} // namespace panelplan
