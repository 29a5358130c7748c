#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/exact/milp.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"

#include <QFileInfo>

namespace panelplan::cli {
namespace {

void describeMilp(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file.");
    parser.addOption({{"o", "output"}, "Write the model to this file, in LP format.", "FILE"});
    parser.addOption({"objective", "makespan or tardiness. Default: the project's, else makespan.", "NAME"});
}

int runMilpCommand(const QCommandLineParser& parser) {
    const QString path = positionals(parser, 1).first();
    const QString output = requiredOption(parser, "output");
    const std::optional<Objective> objective = objectiveNamed(parser.value("objective"));
    if (parser.isSet("objective") && !objective)
        throw UsageError(QString("--objective must be makespan, tardiness or just-in-time, not \"%1\".")
                             .arg(parser.value("objective")));
    if (QFileInfo(output).exists() && QFileInfo(output) == QFileInfo(path))
        throw UsageError("The model would replace the project. Choose another name for it.");
    const Workspace workspace = loadValidWorkspace(path);
    requireWritable(output);
    writeFile(output, milpFile(compile(workspace.project), objective.value_or(workspace.settings.objective)));
    print(QString("Wrote %1. Its times are working minutes.").arg(output));
    return 0;
}

[[maybe_unused]] const bool kMilpRegistered = registerCommand(
    [] { return Command{"milp", "Write a project's exact model for a MILP solver.", describeMilp, runMilpCommand}; });

} // namespace
} // namespace panelplan::cli
