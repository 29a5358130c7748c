#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

/// Synthetic tables that were once refused or misread, from the import to the best plan.
class ImportFaultsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString output() const { return m_folder.filePath("out.panelplan"); }

    [[nodiscard]] CliResult importFault(const QString& line) const {
        const QString name = line.section(u' ', 0, 0);
        const QString option = name.endsWith(".xlsx")  ? "--workbook"
                               : name.endsWith(".txt") ? "--flowshop"
                                                       : "--blocks";
        return runCli(QStringList{"import", "-o", output(), option, dataPath("faults/" + name)} +
                      line.split(u' ').mid(1));
    }

    [[nodiscard]] double solved(const QString& objective) const {
        const CliResult result = runCli({"solve", output(), "--iterations", "20", "--objective", objective, "--json"});
        return QJsonDocument::fromJson(result.out.toUtf8())[objective + "_h"].toDouble(-1);
    }

    QTemporaryDir m_folder;

private slots:
    void givesTheRightPlan_data() {
        QTest::addColumn<QString>("outline"); // The first block, their number, and the stations.
        QTest::addColumn<double>("hours");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* line, const QString& outline, double hours, const QString& warning = {}) {
            QTest::newRow(line) << outline << hours << warning;
        };
        row("tables/ship-plus-block-id.csv", "H71-A10 4 배재|용접|보강", 17);
        row("tables/minutes-without-unit.csv", "A10 3 Tack|Seam|Stiffen", 420, "--unit minutes");
        row("tables/minutes-without-unit.csv --unit minutes", "A10 3 Tack|Seam|Stiffen", 7);
        row("tables/minutes-in-header-suffix.csv", "A10 3 tack|seam|stiffen", 7);
        row("tables/minutes-as-mm-ss.csv", "A10 3 Tack|Seam", 4.75);
        row("tables/attributes-become-stations.csv", "A10 3 tack|seam", 12);
        row("tables/hull-number-becomes-station.csv", "7101-A10 2 배재|용접", 8);
        row("tables/ordinary-columns.csv", "H1-101 2 Fit|Weld", 12);
        row("tables/task-list-export.csv", "1 3 Duration", 0, "column E (Duration)");
        row("tables/no-id-column.csv", "1 4 Tack|Seam|Stiffen", 18.5);
        row("tables/unnamed-index-column.csv", "A10 3 Tack|Seam", 12);
        row("tables/machines-as-rows.csv", "Job 1 5 Tack|Seam|Stiffen", 28);
        row("tables/row-per-operation.csv", "A10 3 Tack|Seam", 12);
        row("tables/matrix-without-size-line.txt --rows machines", "J1 7 M1|M2|M3", 29);
        row("more/blocks-rate-as-hours.csv", "B1 2 Fit", 7, "(Weld (min/m)): It is a rate");
        row("more/blocks-seconds-per-piece.csv", "B1 1 装配|焊接", 3);
        row("more/blocks-side-by-side.csv", "B1 2 Fit|Weld", 14, "Another table seems to begin in column E");
        row("more/blocks-taken-for-parts.xlsx", "P1 2 装配|焊接", 14);
        row("window/week1-sister-hulls.xlsx", "H2041-101P 20 Tacking|Butt welding|Marking|Stiffeners|Outfit", 0,
            "calendar");
        row("workbooks/hidden-row-column.xlsx", "B1 3 Fitting|Welding", 16, "(Helper): Skipped, as it is hidden");
        row("workbooks/hidden-row-column.xlsx --column D=skip", "B1 3 Fitting|Welding", 16, "hidden, but were read: 3");
    }

    void givesTheRightPlan() {
        QFETCH(double, hours);
        QFETCH(QString, warning);
        const CliResult result = importFault(QTest::currentDataTag());
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QVERIFY2(warning.isEmpty() ? result.err.isEmpty() : result.err.contains(warning), qPrintable(result.err));
        const Project project = loadWorkspace(output()).project;
        QStringList stations;
        for (const Station& station : project.stations)
            stations.append(station.id);
        QTEST(QString("%1 %2 %3").arg(project.blocks[0].id).arg(project.blocks.size()).arg(stations.join(u'|')),
              "outline");
        if (hours > 0)
            QCOMPARE(solved("makespan"), hours);
    }

    void dueDatesAtMidnightAreDays() {
        QVERIFY(importFault("tables/due-at-midnight.csv").out.contains("read as whole days"));
        QCOMPARE(solved("tardiness"), 0.0);
    }

    void aDateOfZerosIsNone() {
        QCOMPARE(importFault("tables/empty-date.csv").status, 0);
        const Project project = loadWorkspace(output()).project;
        QVERIFY(project.blocks[0].due && !project.blocks[1].due);
    }

    void mergedCellsCountForEachBlock() {
        QCOMPARE(importFault("workbooks/merged-cells.xlsx").err, "");
        QVERIFY(loadWorkspace(output()).project.blocks[1] ==
                (Block{.id = "B2", .hours = {{"Fitting", 3}, {"Welding", 6}}, .due = 40.0}));
    }

    void stopsAndNamesTheCause() {
        for (const auto& [name, cause] : {std::pair("more/blocks-clock-times.csv", "not when it starts or ends"),
                                          {"tables/web-archive.mhtml", "save it as"},
                                          {"tables/matrix-without-size-line.txt", "--rows"}}) {
            const CliResult result = importFault(name);
            QVERIFY2(result.status == 1 && result.err.contains(cause), qPrintable(result.err));
        }
    }
};

PANELPLAN_TEST(ImportFaultsTest);
#include "import_faults_test.moc"
