#include "core/solve/solve.h"

#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/search/paper/genetic.h"
#include "core/engine/search/paper/grey_wolves.h"
#include "core/engine/search/paper/neh.h"
#include "core/engine/timing/dispatcher.h"
#include "core/exact/milp.h"
#include "core/project/validation.h"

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

SearchResult solve(const Problem& problem, const SearchOptions& options, SearchControl control) {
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
