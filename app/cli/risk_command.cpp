#include "app/cli/analysis_options.h"
#include "app/cli/progress.h"
#include "app/render/report/analysis_reports.h"
#include "core/base/interrupt.h"
#include "core/whatif/risk_wording.h"
#include "core/whatif/sampling.h"

#include <QJsonArray>

#include <cmath>

namespace panelplan::cli {
namespace {

void describeRisk(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file. Its risk settings apply where no option is given.");
    parser.addOptions({
        {"spread", "The standard deviation of a job's hours.", "PERCENT"},
        {"breakdowns", "Of a station in 100 hours of its work.", "N"},
        {"breakdown-hours", "The mean length of a breakdown.", "HOURS"},
        {"absences", "Of a team in 100 hours of its work.", "N"},
        {"absence-hours", "The mean length of an absence.", "HOURS"},
        {"runs", "How often the plan is played.", "N"},
        {"seed", "The seed of the random numbers.", "N"},
        {"robust", "Search for a plan with an earlier 80 % finish, and report on that one."},
        {"time", QString("The length of a search. Default: %1.").arg(kDefaultSeconds), "SECONDS"},
        {"iterations", "The length of a search. Without --time, a seed repeats its plan.", "N"},
        {"threads", "Default: all cores.", "N"},
        {"save", "Save the project with these settings and the plan reported on.", "PROJECT"},
    });
    addAnalysisOutputs(parser);
}

RiskSettings withRiskOptions(RiskSettings settings, const QCommandLineParser& parser) {
    const auto read = [&](const QString& name, double highest, double& setting) {
        setting = numberOption(parser, name, 0, highest).value_or(setting);
    };
    if (const auto percent = numberOption(parser, "spread", 0, 100 * kMaxHoursSpread))
        settings.hoursSpread = *percent / 100;
    read("breakdowns", kMaxStopsPer100Hours, settings.breakdownsPer100Hours);
    read("breakdown-hours", kMaxStopHours, settings.breakdownHours);
    read("absences", kMaxStopsPer100Hours, settings.absencesPer100Hours);
    read("absence-hours", kMaxStopHours, settings.absenceHours);
    settings.runs = wholeOption(parser, "runs", 1, kMaxRiskRuns).value_or(settings.runs);
    return settings;
}

QJsonObject finishJson(const RiskReport& report) {
    QJsonObject object{{"makespan_h", roundedHours(report.plan->score.makespan)}};
    for (const double share : kReportedShares)
        object[QString("p%1_h").arg(qRound(100 * share))] = roundedHours(report.finishAt(share));
    return object;
}

QJsonObject resourceJson(const ResourceRisk& risk, const Project& project) {
    QJsonObject object{{"critical", risk.criticalChance}, {"path_share", risk.pathShare}};
    if (risk.resource.kind == Resource::Kind::Station)
        object["station"] = project.stations[risk.resource.index].id;
    else if (risk.resource.kind == Resource::Kind::Team)
        object["team"] = project.teams[risk.resource.index].id;
    else
        object["part"] = project.parts[risk.resource.index].id;
    return object;
}

QJsonObject riskJson(const RiskReport& report) {
    const Project& project = report.plan->project;
    QJsonArray blocks;
    for (const BlockRisk& risk : report.blocks) {
        blocks.append(QJsonObject{{"block", project.blocks[risk.block].id},
                                  {"late", risk.lateChance ? QJsonValue(*risk.lateChance) : QJsonValue()},
                                  {"mean_delay_h", roundedHours(std::llround(risk.meanDelay))}});
    }
    QJsonArray resources;
    for (const ResourceRisk& risk : report.resources)
        resources.append(resourceJson(risk, project));
    const FinishHistogram histogram = histogramOf(report);
    QJsonArray shares;
    for (const double share : histogram.shares)
        shares.append(share);

    QJsonObject object = finishJson(report);
    object["runs"] = static_cast<int>(report.finishes.size());
    object["on_time"] = report.chanceBy(report.plan->score.makespan);
    object["histogram"] = QJsonObject{
        {"from_h", roundedHours(histogram.from)}, {"width_h", roundedHours(histogram.width)}, {"shares", shares}};
    object["blocks"] = blocks;
    object["resources"] = resources;
    return object;
}

void printRisk(const RiskReport& report) {
    print(summaryOf(report));
    for (const auto& [caption, value, detail] : headlinesOf(report))
        print(QString("%1: %2 (%3)").arg(caption, value, detail));
    printTable(resourceRiskTable(report));
    printTable(blockRiskTable(report));
}

int runRisk(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    const QString path = positionals(parser, 1).first();
    SearchOptions options = searchOptionsOf(parser);
    Workspace workspace = loadValidWorkspace(path);
    options.objective = workspace.settings.objective;
    workspace.risk = withRiskOptions(workspace.risk, parser);
    if (parser.isSet("seed"))
        workspace.risk.seed = options.seed;
    checkRiskSettings(workspace.risk);
    checkOutputs(parser);
    ensurePlan(workspace, options, stop);

    std::optional<RobustResult> robust;
    options.objective = workspace.plan->origin.objective;
    if (parser.isSet("robust"))
        robust = makeRobust(workspace.plan, workspace.risk, options, watchedTask("Searching", stop));
    const RiskReport report =
        robust ? robust->after
               : assessRisk(workspace.plan, workspace.risk, options.threads, watchedTask("Simulating", stop));
    if (stop.stop_requested())
        printNote("Stopped early. This is what was found so far.");
    workspace.plan = report.plan;
    writeAnalysis(parser, interrupts.tokenFromNow(), workspace, [&] { return riskReport(report); });

    if (parser.isSet("json")) {
        QJsonObject object = riskJson(report);
        if (robust)
            object["before"] = finishJson(robust->before);
        printJson(object);
        return 0;
    }
    if (robust)
        print(summaryOf(*robust));
    printRisk(report);
    return 0;
}

[[maybe_unused]] const bool kRiskRegistered = registerCommand([] {
    return Command{"risk", "Play the plan with uncertain hours, breakdowns and absences.", describeRisk, runRisk};
});

} // namespace
} // namespace panelplan::cli
