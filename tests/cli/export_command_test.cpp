#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/formats/sheets/sheets.h"
#include "core/formats/sheets/workbook_writer.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/filled_sheets.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class ExportCommandTest : public QObject {
    Q_OBJECT

private slots:
    void init() { writeFile(line(), workspaceBytes({.project = exampleProject(), .plan = examplePlan()})); }

    void theStoredPlanIsWrittenAsItIs() {
        const CliResult result = runCli({"export", line(), "--json", "--sheets", path("sheets.PDF")});
        QCOMPARE(result.err, QString());
        PANELPLAN_VERIFY_MENTIONS(result.out, "makespan_h|14");
        QVERIFY(readFile(path("sheets.PDF")).startsWith("%PDF"));
    }

    void aPeriodKeepsTheWorkThatTouchesIt() {
        QCOMPARE(runCli({"export", line(), "--sheets", sheets(), "--from", "5", "--to", "10"}).status, 0);
        PANELPLAN_VERIFY_MENTIONS(sheetsText(), "team B|DRAFT|X S2");
        QVERIFY(!sheetsText().contains("team A") && !sheetsText().contains("Y S2"));
        PANELPLAN_VERIFY_MENTIONS(runCli({"export", line(), "--sheets", sheets(), "--from", "50"}).err, "No work");
    }

    void anAbsentOrStalePlanIsSaidToBeSo() {
        Workspace workspace{.project = exampleProject()};
        writeFile(line(), workspaceBytes(workspace));
        const CliResult absent = runCli({"export", line()});
        QCOMPARE(absent.status, 1);
        PANELPLAN_VERIFY_MENTIONS(absent.err, "line.panelplan|no plan|solve");

        workspace.plan = examplePlan();
        workspace.project.blocks[0].hours["S1"] = 9;
        writeFile(line(), workspaceBytes(workspace));
        const CliResult stale = runCli({"export", line(), "--sheets", sheets()});
        QCOMPARE(stale.status, 0);
        PANELPLAN_VERIFY_MENTIONS(stale.err + sheetsText(), "warning: The plan is out of date|Out of date");
        QCOMPARE(runCli({"export", line(), "--release", "--save", line()}).status, 1);
    }

    void wrongUsageIsRefusedBeforeTheSearch_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("cause");
        QTest::newRow("release") << QStringList{"--release"} << "--save";
        QTest::newRow("ending") << QStringList{"--sheets", path("a.csv")} << ".pdf or .xlsx";
        QTest::newRow("no paper") << QStringList{"--from", "3"} << "--sheets";
        QTest::newRow("backwards") << QStringList{"--sheets", sheets(), "--from", "3", "--to", "2"} << "before";
        QTest::newRow("date") << QStringList{"--sheets", sheets(), "--to", "2027-03-22"} << "calendar";
    }

    void wrongUsageIsRefusedBeforeTheSearch() {
        QFETCH(QStringList, options);
        QFETCH(QString, cause);
        const CliResult result = runCli(QStringList{"solve", line(), "--csv", path("never.csv")} + options);
        QVERIFY(result.status > 0 && !QFile::exists(path("never.csv")));
        PANELPLAN_VERIFY_MENTIONS(result.err, cause);
    }

    void theSheetsGoOutAndComeBack() {
        const QStringList handOut{"--iterations", "2", "--release", "--save", line(), "--sheets", sheets()};
        QCOMPARE(runCli(QStringList{"solve", line()} + handOut).status, 0);
        PANELPLAN_VERIFY_MENTIONS(sheetsText(), "Revision 1, released");

        const PlanPtr first = loadWorkspace(line()).baseline;
        SheetFile file = loadSheets(sheets());
        fillIn(file.sheets[0], 0, {"0", "7"});
        writeFile(path("filled.xlsx"), workbookOf(file));
        const CliResult result =
            runCli(QStringList{"replan", line(), "--now", "7", "--actuals", path("filled.xlsx")} + handOut);
        QVERIFY2(result.status == 0, qPrintable(result.err));
        PANELPLAN_VERIFY_MENTIONS(sheetsText(), "Revision 2, released|Start was");
        const Workspace saved = loadWorkspace(line());
        QCOMPARE(saved.plan, saved.baseline);
        QCOMPARE(saved.plan->schedule.at(first->schedule.order.front(), 0).end, 7 * 60);
        PANELPLAN_VERIFY_MENTIONS(runCli(QStringList{"solve", line()} + handOut).err, "Use replan");
    }

private:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    [[nodiscard]] QString line() const { return path("line.panelplan"); }
    [[nodiscard]] QString sheets() const { return path("sheets.xlsx"); }

    [[nodiscard]] QString sheetsText() const {
        QStringList texts;
        for (const Sheet& sheet : loadSheets(sheets()).sheets) {
            for (const SheetRow& row : sheet.rows) {
                for (const Cell& cell : row.cells)
                    texts << cell.text;
            }
        }
        return texts.join(u' ');
    }

    static QByteArray workbookOf(const SheetFile& file) {
        WorkbookWriter writer;
        for (const Sheet& sheet : file.sheets) {
            writer.addSheet(sheet.name, QList<WorkbookWriter::Column>(20));
            for (const SheetRow& row : sheet.rows) {
                QList<WorkbookWriter::Value> values;
                for (const Cell& cell : row.cells)
                    values << cell.text;
                writer.addRow(values);
            }
        }
        return writer.finish();
    }

    QTemporaryDir m_folder;
};

PANELPLAN_TEST(ExportCommandTest);
#include "export_command_test.moc"
