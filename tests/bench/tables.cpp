// One edit in the Blocks table, from the typed text to the repainted window, with every table and validation behind it.
#include "app/pages/tables/sheet_view.h"
#include "app/window/main_window.h"
#include "tests/support/projects.h"

#include <QApplication>
#include <QStandardPaths>
#include <QUndoStack>

#include <benchmark/benchmark.h>

namespace {

using namespace panelplan;

constexpr int kIdColumn = 0;
constexpr int kHoursColumn = 2;

void editCell(benchmark::State& state, int column) {
    MainWindow window;
    const int blocks = static_cast<int>(state.range(0));
    window.document().reset(
        {.project = test::randomProject(1, {.blocks = blocks, .stations = 8, .teams = 9, .parts = 3})});
    window.showPage(window.findChild<QWidget*>("blocksPage"));
    window.show();
    SheetView& table = *window.findChild<SheetView*>("blocksTable");
    const QModelIndex cell = table.model()->index(blocks / 2, column);
    table.goTo(cell);
    QApplication::processEvents();

    int typed = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        if (!table.model()->setData(cell, QString::number(20 + ++typed % 2)))
            state.SkipWithError("The edit was refused.");
        QApplication::processEvents();
    }
    window.document().undoStack()->setClean();
}

BENCHMARK_CAPTURE(editCell, hours, kHoursColumn)->Arg(200)->Arg(2000)->Arg(5000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(editCell, rename, kIdColumn)->Arg(200)->Arg(2000)->Arg(5000)->Unit(benchmark::kMillisecond);

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QStandardPaths::setTestModeEnabled(true);
    const QApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
