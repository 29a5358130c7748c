// What the chart and the PDF cost at 200 and at 2,000 blocks, on a synthetic line of 8 stations with a calendar.
#include "app/render/report/plan_report.h"
#include "app/widgets/gantt/gantt_view.h"
#include "core/replan/hand_moves.h"
#include "tests/support/projects.h"

#include <QApplication>

#include <benchmark/benchmark.h>

using namespace panelplan;

namespace {

PlanPtr planFor(const benchmark::State& state) {
    const int blocks = static_cast<int>(state.range(0));
    return test::planAsEntered(test::randomProject(
        1, {.blocks = blocks, .stations = 8, .teams = 9, .parts = 3, .everyRule = false, .calendar = true}));
}

/// Shows this many working hours from the middle of the plan, or the whole plan for 0.
void repaint(benchmark::State& state, RowMode rows, Minutes hours) {
    const PlanPtr plan = planFor(state);
    GanttView view;
    view.resize(1200, 500);
    view.show();
    view.setPlan(plan);
    view.setRowMode(rows);
    view.setCriticalPathShown(true);
    const int middle = plan->schedule.order[plan->schedule.order.size() / 2];
    const Minutes from = plan->schedule.at(middle, 0).arrive - 30 * hours;
    if (hours > 0)
        view.showTime({from, from + 60 * hours});
    view.select({middle, 0});
    QApplication::processEvents();
    QImage image(view.viewport()->size(), QImage::Format_ARGB32_Premultiplied);
    for ([[maybe_unused]] const auto round : state)
        view.viewport()->render(&image);
}

void exportPdf(benchmark::State& state) {
    const PlanPtr plan = planFor(state);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(planPdf(*plan));
}

/// What a drag works out each time the mouse reaches another place.
void previewMove(benchmark::State& state) {
    const PlanPtr plan = planFor(state);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(withBlockAt(*plan, 10, 100));
}

void bothSizes(benchmark::internal::Benchmark* run) {
    run->Arg(200)->Arg(2000)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(repaint, stations_150h, RowMode::Stations, 150)->Apply(bothSizes);
BENCHMARK_CAPTURE(repaint, teams_150h, RowMode::Teams, 150)->Apply(bothSizes);
BENCHMARK_CAPTURE(repaint, blocks_150h, RowMode::Blocks, 150)->Apply(bothSizes);
BENCHMARK_CAPTURE(repaint, whole_plan, RowMode::Stations, 0)->Apply(bothSizes);
BENCHMARK(previewMove)->Apply(bothSizes);
BENCHMARK(exportPdf)->Apply(bothSizes);

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
