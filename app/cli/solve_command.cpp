#include "app/cli/progress.h"
#include "app/cli/solve_options.h"
#include "core/base/interrupt.h"
#include "core/solve/solve.h"

namespace panelplan::cli {
namespace {

void describeSolve(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file.");
    addSearchOptions(parser);
    addOutputOptions(parser);
}

int runSolve(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    Workspace workspace = loadValidWorkspace(positionals(parser, 1).first());
    const SearchOptions options = searchOptionsOf(parser, workspace.settings.objective);
    checkOutputs(parser, workspace.project);
    if (isGiven(parser, "release") && isUnderWay(workspace))
        throw Error("The line is running, and solve plans without its past. Use replan to release a new plan.");
    workspace.plan = optimize(workspace.project, options, watchedSearch(stop));
    if (stop.stop_requested())
        printNote("Stopped early. This is the best plan so far.");
    writeOutputs(parser, interrupts.tokenFromNow(), workspace);
    return 0;
}

[[maybe_unused]] const bool kSolveRegistered =
    registerCommand([] { return Command{"solve", "Optimize a project and write its plan.", describeSolve, runSolve}; });

} // namespace
} // namespace panelplan::cli
