#pragma once

#include "app/cli/solve_options.h"
#include "core/explain/figure_table.h"

#include <QRectF>

namespace panelplan {
class Report;
}

namespace panelplan::cli {

// What `advise`, `risk` and `scenarios` share.

/// --pdf and --json.
void addAnalysisOutputs(QCommandLineParser& parser);

/// Optimizes the project first, and says so, if it has no plan for its present data.
void ensurePlan(Workspace& workspace, SearchOptions options, const std::stop_token& stop);

/// Writes what --save and --pdf ask for.
void writeAnalysis(const QCommandLineParser& parser, const std::stop_token& stop, const Workspace& workspace,
                   const std::function<Report()>& report);

void printJson(const QJsonObject& object);
/// In aligned columns, behind an empty line and the title. A table without rows prints nothing.
void printTable(const FigureTable& table);

} // namespace panelplan::cli
