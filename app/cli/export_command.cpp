#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/base/interrupt.h"
#include "core/formats/project_file/project_file.h"

namespace panelplan::cli {
namespace {

void describeExport(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file, with a plan in it.");
    addOutputOptions(parser);
}

int runExport(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    const QString path = positionals(parser, 1).first();
    // A plan carries its own data, so the project need not be valid any more.
    QStringList warnings;
    const Workspace workspace = loadWorkspace(path, &warnings);
    for (const QString& warning : std::as_const(warnings))
        printNote("warning: " + warning);
    if (!workspace.plan)
        throw errorInFile(path, Error("It holds no plan. Make one with solve or replan, and keep it with --save."));
    checkOutputs(parser, workspace.plan->project);
    if (!hasCurrentPlan(workspace)) {
        printNote(
            QString("warning: The plan is out of date: the data or the news have changed since it was made. It is "
                    "written as it was. %1 makes a new one.")
                .arg(isUnderWay(workspace) ? "replan" : "solve"));
    }
    writeOutputs(parser, stop, workspace, {}, true);
    return 0;
}

[[maybe_unused]] const bool kExportRegistered = registerCommand(
    [] { return Command{"export", "Write a project's stored plan without searching.", describeExport, runExport}; });

} // namespace
} // namespace panelplan::cli
