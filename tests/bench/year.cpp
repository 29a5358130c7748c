// A synthetic yard through 52 weeks of about 50 blocks, with a replan each day and a close each week. What a week costs
// must not grow with the year.
#include "core/formats/project_file/project_file.h"
#include "core/project/edits.h"
#include "core/replan/replan.h"
#include "tests/support/real_lines.h"
#include "tests/support/yard_year.h"

#include <benchmark/benchmark.h>

using namespace panelplan;

namespace {

constexpr int kWeeks = 52;
constexpr int kBlocksAWeek = 50;
/// Of the hours, so that about `kBlocksAWeek` pass in a week.
constexpr double kScale = 0.138;

Project orderBook() {
    Project project = test::randomProject(
        1, {.blocks = 2 * kWeeks * kBlocksAWeek, .stations = 8, .teams = 9, .everyRule = false, .calendar = true});
    project.calendar = Calendar{.start = "2027-01-04T06:00"};
    std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"06:00", "22:00"}});
    for (Block& block : project.blocks) {
        for (double& hours : block.hours)
            hours *= kScale;
    }
    for (Part& part : project.parts)
        part.rate = part.rate.value_or(1) / kScale;
    return project;
}

/// From the file to the next file, as each morning.
void replanSaved(benchmark::State& state, const QByteArray& file, int archived) {
    for ([[maybe_unused]] auto iteration : state) {
        Workspace workspace = parseWorkspace(file);
        workspace.plan = planWorkspace(workspace, workspace.settings);
        benchmark::DoNotOptimize(workspaceBytes(workspace));
    }
    state.counters["file_bytes"] = static_cast<double>(file.size());
    state.counters["archived"] = archived;
}

} // namespace

int main(int argc, char** argv) {
    test::YardYear year(orderBook(), 3 * kBlocksAWeek / 2, 0.8, 3);
    int archived = 0;
    for (int week = 1; week <= kWeeks; ++week) {
        for (int day = 1; day <= 5; ++day) {
            year.passADay();
            if (day == 3 && (week == 2 || week % 13 == 0)) {
                benchmark::RegisterBenchmark(qPrintable(QString("week/%1").arg(week)), replanSaved,
                                             workspaceBytes(year.workspace()), archived)
                    ->Unit(benchmark::kMillisecond);
            }
            if (day == 5)
                archived += static_cast<int>(year.close().blocks.size());
            year.replanAndRelease();
        }
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
