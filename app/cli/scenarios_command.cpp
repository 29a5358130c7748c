#include "app/cli/analysis_options.h"
#include "app/render/report/analysis_reports.h"
#include "core/formats/project_file/project_file.h"
#include "core/whatif/scenario_comparison.h"

#include <QJsonArray>

namespace panelplan::cli {
namespace {

void describeScenarios(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file.");
    addAnalysisOutputs(parser);
}

QJsonObject versionJson(const VersionFigures& figures) {
    QJsonObject object{{"name", figures.version.name},
                       {"needs_plan", figures.needsPlan},
                       {"changes", QJsonArray::fromStringList(figures.differences)}};
    if (const PlanPtr& plan = figures.version.plan) {
        const StationLoad& total = figures.loads.total;
        object["makespan_h"] = roundedHours(plan->score.makespan);
        object["tardiness_h"] = roundedHours(plan->score.tardiness);
        object["weighted_tardiness_h"] = roundedHours(std::llround(plan->score.weightedTardiness()));
        object["earliness_h"] = roundedHours(plan->score.earliness);
        object["breaches"] = plan->score.breaches;
        object["late_blocks"] = figures.lateBlocks;
        object["wait_parts_h"] = roundedHours(total.waitParts);
        object["wait_team_h"] = roundedHours(total.waitTeam);
        object["wait_other_h"] = roundedHours(total.waitOther);
        object["blocked_h"] = roundedHours(total.blocked);
    }
    return object;
}

int runScenarios(const QCommandLineParser& parser) {
    QStringList warnings;
    const Workspace workspace = loadWorkspace(positionals(parser, 1).first(), &warnings);
    for (const QString& warning : std::as_const(warnings))
        printNote("warning: " + warning);
    checkOutputs(parser);
    writeAnalysis(parser, {}, workspace, [&] { return scenarioReport(workspace); });

    const QList<VersionFigures> versions = compareVersions(workspace);
    if (parser.isSet("json")) {
        QJsonArray scenarios;
        for (const VersionFigures& figures : versions.mid(1))
            scenarios.append(versionJson(figures));
        printJson({{"main", versionJson(versions.front())}, {"scenarios", scenarios}});
        return 0;
    }
    if (workspace.scenarios.isEmpty())
        print("The project has no scenarios. Make them in the window, or with advise --save.");
    for (const VersionFigures& figures : versions) {
        print(figures.version.name + ": " + stateText(figures));
        for (const QString& difference : figures.differences)
            print("  " + difference);
    }
    FigureTable results = resultTable(versions);
    results.rows.removeLast(); // The changes, which are too long for a column and stand above.
    printTable(results);
    printTable(loadTable(versions));
    return 0;
}

[[maybe_unused]] const bool kScenariosRegistered = registerCommand([] {
    return Command{"scenarios", "List a project's scenarios and compare them.", describeScenarios, runScenarios};
});

} // namespace
} // namespace panelplan::cli
