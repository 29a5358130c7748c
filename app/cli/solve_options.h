#pragma once

#include "app/cli/command.h"
#include "core/plan/workspace.h"

#include <stop_token>

namespace panelplan::cli {

/// Loads a project and prints its warnings. Throws `Error` if it cannot be planned.
[[nodiscard]] Workspace loadValidWorkspace(const QString& path);

/// Throws `UsageError` unless the option is given as working hours or a date and time.
[[nodiscard]] Moment momentOption(const QCommandLineParser& parser, const QString& name);

/// --algorithm, --objective, --time, --iterations, --population, --seed and --threads.
void addSearchOptions(QCommandLineParser& parser);
/// Of a project's stored settings, only its `objective` applies.
[[nodiscard]] SearchOptions searchOptionsOf(const QCommandLineParser& parser,
                                            Objective objective = Objective::Makespan);

/// --save, --release, --csv, --pdf, --xlsx, --mspdi, --sheets, --from, --to and --json.
void addOutputOptions(QCommandLineParser& parser);
/// Call before a search: throws if an output cannot be written, or would replace another output or the project.
void checkOutputs(const QCommandLineParser& parser);
/// Also throws for a period that a plan of this project cannot have.
void checkOutputs(const QCommandLineParser& parser, const Project& project);
/// Releases the workspace's plan and writes it, as far as the options ask for that, and prints its result. `more` joins
/// the JSON object. A plan that has just been made is never out of date; a `stored` one may be.
void writeOutputs(const QCommandLineParser& parser, const std::stop_token& stop, const Workspace& workspace,
                  const QJsonObject& more = {}, bool stored = false);

/// To 4 decimals, as the schedule CSV has them.
[[nodiscard]] double roundedHours(Minutes minutes);

} // namespace panelplan::cli
