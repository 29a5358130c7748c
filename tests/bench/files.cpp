// Reading, checking and writing at 200 and 2,000 blocks. Work that grows with the data keeps its blocks a second.
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/support/projects.h"

#include <benchmark/benchmark.h>

using namespace panelplan;

namespace {

struct Subject {
    Workspace workspace;
    QByteArray file;
    QByteArray csv;
};

template <class Work>
void measure(benchmark::State& state, Work work) {
    const int blocks = static_cast<int>(state.range(0));
    const Project project =
        test::randomProject(1, {.blocks = blocks, .stations = 8, .teams = 9, .parts = 3, .calendar = true});
    const Workspace workspace{.project = project, .plan = test::planAsEntered(project)};
    const Subject subject{workspace, workspaceBytes(workspace), scheduleCsv(*workspace.plan)};
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(work(subject));
    state.SetItemsProcessed(state.iterations() * blocks);
}

template <class Work>
void add(const char* name, Work work) {
    benchmark::RegisterBenchmark(name, measure<Work>, work)->Arg(200)->Arg(2000)->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) {
    add("open", [](const Subject& subject) { return parseWorkspace(subject.file); });
    add("validate", [](const Subject& subject) { return validate(subject.workspace.project); });
    add("save", [](const Subject& subject) { return workspaceBytes(subject.workspace); });
    add("write_csv", [](const Subject& subject) { return scheduleCsv(*subject.workspace.plan); });
    add("read_csv", [](const Subject& subject) { return parseScheduleCsv(subject.csv, subject.workspace.project); });
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
