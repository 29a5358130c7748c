// Importing workbooks of 100 columns and up to 5,000 rows. Work that is linear keeps its rows a second, and the peak of
// memory grows by equal steps.
#include "core/formats/sheets/workbook_writer.h"
#include "core/importing/table_import.h"

#include <QFile>

#include <benchmark/benchmark.h>

using namespace panelplan;

namespace {

constexpr int kStationColumns = 60;
constexpr int kAttributeColumns = 38;

QByteArray workbookOf(int rows) {
    QList<WorkbookWriter::Column> columns{{"Hull"}, {"Block"}};
    for (int column = 0; column < kStationColumns + kAttributeColumns; ++column)
        columns.append({QString(column < kStationColumns ? "Station %1"
                                : column % 2 == 0        ? "Width %1"
                                                         : "Type %1")
                            .arg(column)});
    WorkbookWriter writer;
    writer.addSheet("Blocks", columns);
    for (int row = 0; row < rows; ++row) {
        QList<WorkbookWriter::Value> values{QString("H%1").arg(row % 7), QString("B%1").arg(row / 7)};
        for (int column = 0; column < kStationColumns + kAttributeColumns; ++column) {
            const int mixed = (row * 31 + column * 17) % 37;
            if (column < kStationColumns || column % 2 == 0)
                values.append(1 + mixed / 4.0);
            else
                values.append(QString("TP_%1").arg(mixed));
        }
        writer.addRow(values);
    }
    return writer.finish();
}

/// Since the last call, where Linux tells it.
double peakMegabytes() {
    QFile status("/proc/self/status");
    QFile reset("/proc/self/clear_refs");
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    if (reset.open(QIODevice::WriteOnly))
        reset.write("5");
    return text.section("VmHWM:", 1).section("kB", 0, 0).trimmed().toDouble() / 1024;
}

void importWorkbook(benchmark::State& state, bool updates) {
    const int rows = static_cast<int>(state.range(0));
    const QByteArray bytes = workbookOf(rows);
    const auto importInto = [&bytes](const Project& project) {
        return importTables({.sources = {{parseSheets(bytes, "blocks.xlsx")}}}, project);
    };
    const Project into = updates ? importInto({}).project : Project();
    peakMegabytes();
    for ([[maybe_unused]] auto iteration : state) {
        const ImportResult result = importInto(into);
        if (result.failed() || result.project.blocks.size() != rows ||
            result.project.stations.size() != kStationColumns)
            state.SkipWithError("The workbook was misread.");
    }
    state.SetItemsProcessed(state.iterations() * rows);
    state.counters["peak_MB"] = peakMegabytes();
}

} // namespace

int main(int argc, char** argv) {
    for (const bool updates : {false, true}) {
        benchmark::RegisterBenchmark(updates ? "update" : "new", importWorkbook, updates)
            ->Arg(1250)
            ->Arg(2500)
            ->Arg(5000)
            ->Unit(benchmark::kMillisecond);
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
