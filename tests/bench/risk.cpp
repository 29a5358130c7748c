#include "core/analysis/risk.h"

#include "core/problem/timing.h"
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
    Timetable timetable(plan->problem);
    for ([[maybe_unused]] auto _ : state) {
        for (int run = 0; run < kRuns; ++run)
            benchmark::DoNotOptimize(timetable.follow(dispatch).visits.data());
    }
}

/// The argument is the thread count.
void riskOf200Blocks(benchmark::State& state) {
    const PlanPtr plan = longPlan();
    const RiskSettings settings{.absencesPer100Hours = 0.5, .breakdownsPer100Hours = 1, .runs = kRuns};
    for ([[maybe_unused]] auto _ : state)
        benchmark::DoNotOptimize(assessRisk(plan, settings, static_cast<int>(state.range(0))));
}

BENCHMARK(timingAlone)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(riskOf200Blocks)->Arg(1)->Arg(2)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace panelplan

BENCHMARK_MAIN();
