#include "core/whatif/risk.h"

#include "core/engine/timing/dispatcher.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"

#include <benchmark/benchmark.h>

namespace panelplan {
namespace {

constexpr int kRuns = 10'000;

PlanPtr longPlan() {
    return test::planAsEntered(test::randomProject(1, {.blocks = 200, .stations = 8, .teams = 9, .parts = 3}));
}

/// The yardstick: timing the plan as often, with nothing drawn and nothing counted.
void timingAlone(benchmark::State& state) {
    const PlanPtr plan = longPlan();
    const Dispatch dispatch = dispatchOf(plan->schedule);
    Dispatcher dispatcher(plan->problem);
    for ([[maybe_unused]] auto _ : state) {
        for (int run = 0; run < kRuns; ++run)
            benchmark::DoNotOptimize(dispatcher.follow(dispatch).visits.data());
    }
}

/// The argument is the thread count.
void riskOf200Blocks(benchmark::State& state) {
    const PlanPtr plan = longPlan();
    const RiskSettings settings{.absencesPer100Hours = 0.5, .breakdownsPer100Hours = 1, .runs = kRuns};
    for ([[maybe_unused]] auto _ : state)
        benchmark::DoNotOptimize(assessRisk(plan, settings, static_cast<int>(state.range(0))));
}

/// The argument is the number of blocks. Each counter is a mean over three synthetic lines, in per cent, of the 80 %
/// finish on runs of a seed that the search never saw. The rival spends the same time on the planned finish.
void robustGain(benchmark::State& state) {
    constexpr int kLines = 3;
    const SearchOptions budget{.seconds = 5};
    const auto freshFinish = [](const PlanPtr& plan) { return toHours(assessRisk(plan, {.seed = 2}).finishAt(0.8)); };
    for ([[maybe_unused]] auto _ : state) {
        for (int line = 1; line <= kLines; ++line) {
            const Project project = test::randomProject(
                line, {.blocks = static_cast<int>(state.range(0)), .stations = 8, .teams = 8, .everyRule = false});
            const PlanPtr plan = optimize(project, budget);
            const PlanPtr rival = optimize(project, budget, {.start = {plan, &plan->schedule}});
            const double before = freshFinish(plan);
            state.counters["robust"].value +=
                100 * (1 - freshFinish(makeRobust(plan, {}, budget).after.plan) / before) / kLines;
            state.counters["rival"].value += 100 * (1 - freshFinish(rival) / before) / kLines;
        }
    }
}

BENCHMARK(robustGain)->Arg(20)->Arg(60)->Iterations(1)->Unit(benchmark::kSecond)->UseRealTime();
BENCHMARK(timingAlone)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(riskOf200Blocks)->Arg(1)->Arg(2)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace panelplan

BENCHMARK_MAIN();
