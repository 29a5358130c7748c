#include "app/cli/analysis_options.h"
#include "app/cli/progress.h"
#include "app/render/report/analysis_reports.h"
#include "core/base/interrupt.h"
#include "core/solve/solve.h"
#include "core/whatif/advice_wording.h"
#include "core/whatif/scenarios.h"

#include <QJsonArray>

namespace panelplan::cli {
namespace {

void describeAdvise(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file.");
    parser.addOptions({
        {"objective", "makespan, tardiness or just-in-time. Default: the project's, else makespan.", "NAME"},
        {"time", QString("The time for all searches together. Default: %1.").arg(kDefaultAdviceSeconds), "SECONDS"},
        {"iterations", "The length of each search. Without --time, a seed repeats the advice.", "N"},
        {"seed", "The seed of the random numbers. Default: 1.", "N"},
        {"threads", "Default: all cores.", "N"},
        {"save", "Save the project with each change that pays as a scenario.", "PROJECT"},
    });
    addAnalysisOutputs(parser);
}

QJsonObject changeJson(const LineChange& change, const Project& project) {
    switch (change.kind) {
    case LineChange::Kind::LargerBuffer:
        return {{"kind", "buffer"}, {"part", project.parts[change.subject].id}, {"capacity", change.value}};
    case LineChange::Kind::FasterFabrication:
        return {{"kind", "fabrication"}, {"part", project.parts[change.subject].id}, {"rate", change.value}};
    case LineChange::Kind::TeachStation:
        return {{"kind", "teach"},
                {"team", project.teams[change.subject].id},
                {"station", project.stations[change.station].id},
                {"efficiency", change.value}};
    case LineChange::Kind::ExtraTeam:
        return {{"kind", "team"}, {"like", project.teams[change.subject].id}};
    case LineChange::Kind::WaitingPlace:
        return {{"kind", "waiting"}, {"station", project.stations[change.station].id}};
    case LineChange::Kind::ExtraLane:
        return {{"kind", "lane"}, {"station", project.stations[change.station].id}};
    case LineChange::Kind::OvertimeDay:
        return {{"kind", "overtime"}, {"date", change.date.toString(Qt::ISODate)}};
    case LineChange::Kind::RuleOff:
        return {{"rule", project.rules[change.subject].id}};
    }
    return {};
}

QJsonObject adviceJson(const AdviceReport& report) {
    const Project& project = report.plan->project;
    QJsonArray changes;
    for (const auto& [change, saved, plan] : report.suggestions) {
        QJsonObject entry = changeJson(change, project);
        entry["saved_h"] = roundedHours(saved);
        entry["makespan_h"] = roundedHours(plan->score.makespan);
        entry["tardiness_h"] = roundedHours(plan->score.tardiness);
        changes.append(entry);
    }
    QJsonArray rules;
    for (const Suggestion& without : report.ruleCosts) {
        QJsonObject entry = changeJson(without.change, project);
        entry["cost_h"] = roundedHours(without.saved);
        rules.append(entry);
    }
    QJsonArray spare;
    for (const SpareBuffer& buffer : report.spareBuffers)
        spare.append(QJsonObject{{"part", project.parts[buffer.part].id}, {"capacity", buffer.capacity}});
    return {{"measure", nameOf(report.measure)},
            {"plan_h", roundedHours(primary(report.plan->score, report.measure))},
            {"unchanged_h", roundedHours(primary(report.unchanged->score, report.measure))},
            {"noise_h", roundedHours(report.noise)},
            {"tried", report.tried},
            {"stopped", report.stopped},
            {"changes", changes},
            {"rule_costs", rules},
            {"spare_buffers", spare}};
}

int runAdvise(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    Workspace workspace = loadValidWorkspace(positionals(parser, 1).first());
    const SearchOptions options = searchOptionsOf(parser, workspace.settings.objective);
    checkOutputs(parser);
    ensurePlan(workspace, options, stop);

    const AdviceReport report = advise(workspace.plan, options, watchedTask("Advising", stop));
    for (const Suggestion& suggestion : report.suggestions)
        addScenario(workspace, scenarioOf(suggestion, report));
    writeAnalysis(parser, interrupts.tokenFromNow(), workspace, [&] { return adviceReport(report); });
    if (parser.isSet("json")) {
        printJson(adviceJson(report));
        return 0;
    }
    print(summaryOf(report));
    printTable(suggestionTable(report));
    for (const QString& text : {ruleCostLines(report).join(u'\n'), betterPlanText(report), spareBuffersText(report)}) {
        if (!text.isEmpty()) {
            print({});
            print(text);
        }
    }
    return 0;
}

[[maybe_unused]] const bool kAdviseRegistered = registerCommand([] {
    return Command{"advise", "Find the changes to the line that would shorten the plan.", describeAdvise, runAdvise};
});

} // namespace
} // namespace panelplan::cli
