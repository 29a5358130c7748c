#include "core/base/files.h"
#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/search/paper/decoder.h"
#include "core/engine/search/paper/genetic.h"
#include "core/engine/search/paper/grey_wolves.h"
#include "core/formats/exchange/flowshop.h"
#include "core/solve/solve.h"
#include "core/study/batch.h"
#include "core/study/function_trials.h"
#include "core/study/generate.h"
#include "core/study/line_trials.h"
#include "core/study/statistics.h"

#include <QDir>

namespace panelplan {
namespace {

constexpr int kCaseRuns = 10;
constexpr int kYardRuns = 20;
/// About what the paper's settings cost on a case of middle size.
constexpr double kEqualSeconds = 0.2;

/// Blocks and stations.
constexpr std::array<std::pair<int, int>, 6> kCaseSizes{{{10, 5}, {10, 10}, {20, 5}, {20, 10}, {30, 5}, {40, 10}}};

/// The first so many instances of each size. Each has its number as the seed of what is drawn for it.
QList<LineCase> vrfCases(int instances, const QString& folder) {
    QList<LineCase> cases;
    for (const auto& [blocks, stations] : kCaseSizes) {
        for (int instance = 1; instance <= instances; ++instance) {
            const QString name = QString("%1_%2_%3").arg(blocks).arg(stations).arg(instance);
            Project line = generateLine(blocks, stations, HoursKind::Uniform, instance);
            if (!folder.isEmpty()) {
                const QString path = QDir(folder).filePath("VFR" + name + "_Gap.txt");
                const QByteArray bytes = readFile(path);
                line = namingFile(path, [&bytes] { return parseFlowShop(bytes); });
            }
            cases << LineCase{(folder.isEmpty() ? "Drawn " : "VFR") + name,
                              withTeamsAndParts(line, usualTeamCount(line), kUsualPartCount, instance)};
        }
    }
    return cases;
}

QString sourceText(const StudyOptions& options) {
    return QString("Cases are named by blocks, stations and instance. Their hours are %1; their teams and parts are "
                   "synthetic.")
        .arg(options.vrfFolder.isEmpty() ? "drawn from 1 to 99"
                                         : "those of the VRF benchmark (Vallada, Ruiz and Framinan)");
}

Contestant wolfContestant(const QString& name, const paper::Ingredients& ingredients) {
    return {name, [ingredients](SearchRun& run) { paper::runGreyWolves(run, ingredients); }};
}

QList<Contestant> rivals() {
    return {wolfContestant("IGWO", paper::kIgwo),
            wolfContestant("GWO", paper::kGwo),
            {"GA", paper::runGenetic},
            {"Hybrid", [](SearchRun& run) { runHybrid(run); }, true}};
}

SearchOptions equalIterations(const StudyOptions& options) {
    return {.iterations = options.iterations.value_or(paper::kDefaultIterations), .population = options.population};
}

SearchOptions equalTime(const StudyOptions& options) {
    return {.seconds = options.seconds.value_or(kEqualSeconds), .population = options.population};
}

QString iterationsText(const StudyOptions& options, int runs) {
    return settingsText(runs, *equalIterations(options).iterations,
                        options.population.value_or(paper::kDefaultPopulation));
}

QString budgetsText(const StudyOptions& options, int runs) {
    return QString("%1, and as many of %2 s on one thread. The hybrid sizes its own pack and its iterations are other "
                   "work, "
                   "so only equal time is fair to all four. ")
        .arg(iterationsText(options, runs), QString::number(*equalTime(options).seconds));
}

/// The paper's own measure: by how much IGWO's plan is shorter than the rival's.
StudyTable leadTable(const LineTrials& trials, const QString& name, const QString& title) {
    StudyTable table{name,
                     title,
                     "IGWO's lead is (rival - IGWO) / rival. The paper reports 8.54 % over GA and 7.98 % over GWO.",
                     {"Algorithm", "Best h", "Mean h", "Worst h", "IGWO's lead %, best", "IGWO's lead %, mean"}};
    const std::vector<double> igwo = trials.hours(0, 0);
    const auto text = [](double value) { return QString::number(value, 'f', 2); };
    for (const Contestant& contestant : rivals()) {
        const std::vector<double> hours = trials.hours(0, static_cast<int>(table.rows.size()));
        const double best = std::ranges::min(hours);
        QStringList row{contestant.name, text(best), text(sampleMean(hours)), text(std::ranges::max(hours))};
        if (!table.rows.isEmpty())
            row << text(100 * (1 - std::ranges::min(igwo) / best))
                << text(100 * (1 - sampleMean(igwo) / sampleMean(hours)));
        row.resize(table.headers.size());
        table.rows << row;
    }
    return table;
}

StudyTable curveTable(const QString& name, const StudyPlot& plot) {
    StudyTable table{.name = name, .headers = {"Iteration"}};
    for (std::size_t iteration = 0; iteration < plot.series.front().values.size(); ++iteration)
        table.rows << QStringList{QString::number(iteration)};
    for (const StudySeries& series : plot.series) {
        table.headers << series.name;
        for (int iteration = 0; iteration < table.rows.size(); ++iteration)
            table.rows[iteration] << QString::number(series.values[iteration], 'f', 4);
    }
    return table;
}

} // namespace

Study casesStudy(const StudyOptions& options, const TaskControl& control) {
    const QList<LineCase> cases = vrfCases(3, options.vrfFolder);
    const int runs = options.runs.value_or(kCaseRuns);
    Study study{"Eighteen cases", budgetsText(options, runs) + sourceText(options)};
    const auto compare = [&](const QString& name, const QString& title, const SearchOptions& budget,
                             const TaskControl& part) {
        const LineTrials trials(cases, rivals(), budget, runs, options, part);
        study.tables << trials.summary(name, title, LineTrials::Pairing::CaseMeans)
                     << trials.byCase(name + "-by-case", title + ", by case") << trials.runs(name + "-runs");
        study.figures << StudyFigure{title + ": all runs", "Makespan in hours.", 6, trials.violins()};
    };
    compare("cases-iterations", "Equal iterations", equalIterations(options), control.step(0, 0.6));
    compare("cases-time", "Equal time", equalTime(options), control.step(0.6, 1));
    return study;
}

Study yardStudy(const StudyOptions& options, const TaskControl& control) {
    const Project line = generateLine(20, 8, HoursKind::Yard, 1);
    const QList<LineCase> yard{{"Yard", withTeamsAndParts(line, usualTeamCount(line), kUsualPartCount, 1)}};
    const int runs = options.runs.value_or(kYardRuns);
    const LineTrials counted(yard, rivals(), equalIterations(options), runs, options, control.step(0, 0.6));
    const LineTrials timed(yard, rivals(), equalTime(options), runs, options, control.step(0.6, 1));

    Study study{"The yard case", budgetsText(options, runs) + "The paper's data is lost, so this yard of 20 blocks, 8 "
                                                              "stations, 7 teams and 3 part types is synthetic."};
    StudyPlot curves{StudyPlot::Kind::Curves, "Mean of the best so far, by iteration"};
    for (const Contestant& contestant : rivals())
        curves.series << StudySeries{contestant.name, counted.meanCurve(0, static_cast<int>(curves.series.size()))};
    study.tables << leadTable(counted, "yard-iterations", "Equal iterations")
                 << counted.summary("yard-iterations-ranks", "Equal iterations, ranks", LineTrials::Pairing::Runs)
                 << leadTable(timed, "yard-time", "Equal time")
                 << timed.summary("yard-time-ranks", "Equal time, ranks", LineTrials::Pairing::Runs)
                 << counted.runs("yard-iterations-runs") << timed.runs("yard-time-runs")
                 << curveTable("yard-curves", curves);
    study.figures << StudyFigure{
        "Convergence and spread",
        "Makespan in hours.",
        3,
        {curves,
         {StudyPlot::Kind::Violins, "All runs at equal iterations", counted.violins().front().series},
         {StudyPlot::Kind::Violins, "All runs at equal time", timed.violins().front().series}}};
    for (const auto& [contestant, algorithm] : {std::pair(0, Algorithm::Igwo), std::pair(3, Algorithm::Hybrid)}) {
        const SearchResult& best = counted.best(0, contestant).result;
        study.plans << makePlan(yard.front().project, best.schedule, originOf({.algorithm = algorithm}, best));
    }
    return study;
}

Study ablationStudy(const StudyOptions& options, const TaskControl& control) {
    const std::array<std::pair<QString, paper::Ingredients>, 7> variants{{{"IGWO", paper::kIgwo},
                                                                          {"No NEH", {.nehStart = false}},
                                                                          {"No opposites", {.oppositeWolves = false}},
                                                                          {"Linear a", {.nonlinearA = false}},
                                                                          {"No inertia", {.inertia = false}},
                                                                          {"No Gaussian", {.gaussianMutation = false}},
                                                                          {"GWO", paper::kGwo}}};
    QList<Contestant> contestants;
    QList<FunctionOptimizer> optimizers;
    for (const auto& [name, ingredients] : variants) {
        contestants << wolfContestant(name, ingredients);
        if (ingredients.nehStart || ingredients == paper::kGwo) // Functions have no NEH start to leave out.
            optimizers << greyWolves(name, ingredients);
    }
    const int runs = options.runs.value_or(kCaseRuns);
    const LineTrials lines(vrfCases(1, options.vrfFolder), contestants, equalIterations(options), runs, options,
                           control.step(0, 0.85));
    const FunctionTrials functions({{1, false}, {1, true}, {8, false}, {8, true}}, optimizers, options,
                                   control.step(0.85, 1));

    return {"What each ingredient of IGWO is worth",
            QString("IGWO without one ingredient at a time, and without all five, which is GWO. On lines: %1. %2 On "
                    "functions: %3.")
                .arg(iterationsText(options, runs), sourceText(options), functions.settings()),
            {lines.summary("ablation", "On six lines", LineTrials::Pairing::Runs),
             functions.summary("ablation-functions", "On two functions: mean error", false),
             lines.byCase("ablation-by-case", {}), lines.runs("ablation-runs")},
            {{"On six lines: all runs", "Makespan in hours.", 2, lines.violins()},
             {"On two functions: convergence", "Mean error by iteration. Curves end at 1e-30.", 4, functions.plots()}}};
}

} // namespace panelplan
