#include "core/solve/solve.h"

#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/search/paper/genetic.h"
#include "core/engine/search/paper/grey_wolves.h"
#include "core/engine/search/paper/neh.h"
#include "core/engine/search/steady/steady_teams.h"
#include "core/engine/timing/dispatcher.h"
#include "core/exact/milp.h"
#include "core/project/validation.h"

#include <QElapsedTimer>

namespace panelplan {
namespace {

constexpr std::array kAlgorithmNames{"hybrid", "igwo", "gwo", "ga", "neh", "milp"};
constexpr std::array kObjectiveNames{"makespan", "tardiness", "just-in-time"};

template <class Enum, std::size_t Count>
std::optional<Enum> named(const std::array<const char*, Count>& names, const QString& name) {
    for (std::size_t index = 0; index < Count; ++index) {
        if (name == QLatin1String(names[index]))
            return static_cast<Enum>(index);
    }
    return std::nullopt;
}

} // namespace

SearchResult runAlgorithm(const Problem& problem, const SearchOptions& options, SearchControl control) {
    SearchRun run(problem, options, std::move(control));
    switch (options.algorithm) {
    case Algorithm::Hybrid:
        runHybrid(run);
        break;
    case Algorithm::Igwo:
        paper::runGreyWolves(run, paper::kIgwo);
        break;
    case Algorithm::Gwo:
        paper::runGreyWolves(run, paper::kGwo);
        break;
    case Algorithm::Ga:
        paper::runGenetic(run);
        break;
    case Algorithm::Neh:
        paper::runNeh(run);
        break;
    case Algorithm::Milp:
        runMilp(run);
        break;
    }
    return run.result();
}

SearchResult solve(const Problem& problem, const SearchOptions& options, SearchControl control) {
    // The paper's algorithms end as the paper says.
    if (options.algorithm != Algorithm::Hybrid && options.algorithm != Algorithm::Milp)
        return runAlgorithm(problem, options, std::move(control));
    QElapsedTimer clock;
    clock.start();
    SearchOptions shortened = options;
    std::optional<double> kept;
    if (options.seconds || !options.iterations) {
        kept = secondsForSteadyTeams(problem, options.seconds.value_or(kDefaultSeconds));
        shortened.seconds = options.seconds.value_or(kDefaultSeconds) - *kept;
    }
    const std::shared_ptr<const Schedule> start = control.start;
    const SearchObserver observer = control.observer;
    SearchProgress last;
    if (observer)
        control.observer = [&](const SearchProgress& progress) { observer(last = progress); };
    SearchResult result = runAlgorithm(problem, shortened, std::move(control));
    // A plan that is held, and perhaps handed out, is not changed for this alone.
    if (start && result.schedule == *start)
        return result;
    result.schedule = withSteadyTeams(problem, std::move(result.schedule), options.objective, kept);
    result.score = scoreOf(problem, result.schedule);
    result.optimal = result.optimal || !isBetter(result.lowerBound, result.score, options.objective);
    result.seconds = static_cast<double>(clock.nsecsElapsed()) / 1e9;
    if (last.schedule && *last.schedule != result.schedule) {
        last.seconds = result.seconds;
        last.best = result.score;
        last.schedule = std::make_shared<const Schedule>(result.schedule);
        observer(last);
    }
    return result;
}

PlanPtr optimize(const Project& project, const SearchOptions& options, SearchControl control) {
    const Problem problem = compile(project);
    SearchResult result = solve(problem, options, std::move(control));
    PlanOrigin origin = originOf(options, result);
    origin.asEntered = scoreOf(problem, scheduleAsEntered(problem));
    return makePlan(project, std::move(result.schedule), origin);
}

PlanOrigin originOf(const SearchOptions& options, const SearchResult& result) {
    return {.algorithm = options.algorithm,
            .objective = options.objective,
            .seed = options.seed,
            .seconds = result.seconds,
            .lowerBound = result.lowerBound.makespan,
            .optimal = result.optimal};
}

QString nameOf(Algorithm algorithm) {
    return QLatin1String(kAlgorithmNames.at(static_cast<std::size_t>(algorithm)));
}

QString nameOf(Objective objective) {
    return QLatin1String(kObjectiveNames.at(static_cast<std::size_t>(objective)));
}

std::optional<Algorithm> algorithmNamed(const QString& name) {
    return named<Algorithm>(kAlgorithmNames, name);
}

std::optional<Objective> objectiveNamed(const QString& name) {
    return named<Objective>(kObjectiveNames, name);
}

} // namespace panelplan
