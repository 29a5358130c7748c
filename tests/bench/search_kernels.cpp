// The vector kernels beside the scalar evaluation that they replace, and the cost of a move by the line's length.
#include "core/engine/search/flowshop/block_mover.h"
#include "core/engine/search/general/sweep_annealer.h"
#include "core/engine/search/pack/local_search.h"
#include "core/engine/search/takt/takt_annealer.h"
#include "core/engine/search/waves/annealer.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/support/projects.h"

#include <benchmark/benchmark.h>

using namespace panelplan;

namespace {

struct YardLine {
    YardLine(std::int64_t blocks, bool everyRule)
        : problem(compile(test::randomProject(1, {static_cast<int>(blocks), 8, 9, 3, everyRule}))),
          model(problem, Objective::Tardiness), plan(model, scheduleAsEntered(problem)), start(model.stateSize()) {
        plan.setStart(start.data());
    }
    Problem problem;
    waves::WaveModel model;
    waves::WavePlan plan;
    std::vector<waves::Ticks> start;
};

constexpr int kSwapCut = waves::kLanes + 8;

void swapsInLanes(benchmark::State& state) {
    const YardLine line(200, false);
    waves::MoveBatch batch(line.model);
    while (state.KeepRunningBatch(waves::kLanes))
        batch.price(line.plan, {.last = waves::kLanes}, line.start.data(), kSwapCut, line.start.data());
}
BENCHMARK(swapsInLanes);

void swapsOneByOne(benchmark::State& state) {
    YardLine line(200, false);
    std::vector<waves::Ticks> trial;
    for (int other = 1; state.KeepRunning(); other = other % waves::kLanes + 1) {
        line.plan.swap(0, other);
        trial = line.start;
        for (int wave = 0; wave < other + line.model.stations; ++wave)
            line.plan.advance(wave, trial.data());
        benchmark::DoNotOptimize(delayOf(line.model, trial.data(), line.start.data()));
        line.plan.swap(0, other);
    }
}
BENCHMARK(swapsOneByOne);

/// The time is for one wave of a sweep: 32 moves of order and the restaffing.
void waveOfASweep(benchmark::State& state) {
    YardLine line(state.range(0), state.range(1) != 0);
    waves::Annealer annealer(line.model);
    Random random(1);
    while (state.KeepRunningBatch(line.model.waveCount()))
        annealer.sweep(line.plan, {.temperature = 0.04, .endWave = line.model.waveCount()}, random);
}
BENCHMARK(waveOfASweep)->ArgNames({"blocks", "everyRule"})->ArgsProduct({{200, 2000}, {0, 1}});

/// The time is for finding one block's best place among 100, on 20 stations.
void bestPlace(benchmark::State& state) {
    Random random(1);
    std::vector<Minutes> durations(std::size_t{100} * 20);
    std::ranges::generate(durations, [&] { return random.between(1, static_cast<int>(state.range(0))); });
    const flowshop::FlowShop line(20, durations);
    flowshop::BlockMover mover(line);
    std::vector<int> order(100);
    std::iota(order.begin(), order.end(), 0);
    while (state.KeepRunningBatch(flowshop::BlockMover::kLanes))
        mover.price(order, std::span(order).first(flowshop::BlockMover::kLanes), false);
}
BENCHMARK(bestPlace)->ArgName("longestTime")->Arg(99)->Arg(9999);

/// It is `rules-90x8` unless REAL_LINE names another project.
Problem realLine() {
    return compile(
        loadWorkspace(qEnvironmentVariable("REAL_LINE", test::dataPath("cases/rules-90x8.panelplan"))).project);
}

void movesInTakts(benchmark::State& state) {
    const Problem problem = realLine();
    const OrderRules rules(problem);
    const double scale = hybrid::moveScaleOf(problem);
    const Schedule known = scheduleAsEntered(problem);
    const auto line = takt::TaktLine::of(problem, Objective::Makespan, known);
    Random random(1);
    takt::TaktAnnealer annealer(*line, rules, Objective::Makespan, scale);
    auto sweep = annealer.sweepOf(
        takt::Decisions::withoutWishes(withFewBreaches(problem, rules, known.order, random), problem.stationCount()));
    while (state.KeepRunningBatch(takt::kTrials - 1))
        annealer.advance(sweep, tuning::takt::kCold * scale, random);
}
BENCHMARK(movesInTakts);

void movesOnTheTimetable(benchmark::State& state) {
    const Problem problem = realLine();
    const OrderRules rules(problem);
    const double scale = hybrid::moveScaleOf(problem);
    Random random(1);
    SweepAnnealer annealer(problem, rules, Objective::Makespan, scale);
    SweepAnnealer::Sweep sweep{
        annealer.adaptiveDispatch(withFewBreaches(problem, rules, scheduleAsEntered(problem).order, random))};
    annealer.restart(sweep);
    while (state.KeepRunningBatch(tuning::general::kMovesPerPosition))
        annealer.advance(sweep, tuning::general::kSweepCold * scale, random);
}
BENCHMARK(movesOnTheTimetable);

} // namespace

BENCHMARK_MAIN();
