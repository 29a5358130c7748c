#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/formats/sheets/sheets.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace panelplan;
using test::CliResult;

class CloseCommandTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }

    [[nodiscard]] CliResult close(const QString& now, const QString& output, const QStringList& more = {}) const {
        return test::runCli(QStringList{"close", path("line.panelplan"), "--now", now, "-o", path(output)} + more);
    }

    [[nodiscard]] QString blocksIn(const QString& archive) const {
        QString ids;
        for (const SheetRow& row : loadSheets(path(archive)).sheets.first().rows.mid(1))
            ids += row.at(0).text;
        return ids;
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    /// X is finished on Tuesday at 09:00, a day late, and Y at 14:00.
    void init() {
        m_folder.emplace();
        Project project = test::exampleProject();
        project.calendar = Calendar{.start = "2027-03-01T08:00"};
        project.calendar->shifts.fill({{"08:00", "16:00"}});
        project.blocks[0].due = QString("2027-03-01T23:59");
        const PlanPtr plan = test::planAsEntered(project);
        saveWorkspace(path("line.panelplan"), {.project = project, .plan = plan, .baseline = plan});
    }

    void twoClosesFillTheArchiveBesideTheProject() {
        const CliResult first = close("2027-03-02T11:00", "line.panelplan");
        QVERIFY2(first.status == 0, qPrintable(first.err));
        PANELPLAN_VERIFY_MENTIONS(first.out, "Archived: 1, of which 1 late|line-archive.csv|Left in the project: 1");
        const Workspace rest = loadWorkspace(path("line.panelplan"));
        QCOMPARE(rest.project.blocks.size(), 1);
        QCOMPARE(rest.plan->calendar->endTime(rest.plan->score.makespan), parseWallTime("2027-03-02T14:00"));

        QCOMPARE(close("2027-03-03T08:00", "line.panelplan").status, 0);
        QCOMPARE(blocksIn("line-archive.csv"), "XXYY");
        QVERIFY(readFile(path("line-archive.csv")).contains("Y,,S1,,A,2,2,2027-03-01 11:00,2027-03-01 11:00"));
        QVERIFY(loadWorkspace(path("line.panelplan")).project.blocks.isEmpty());
    }

    void closingAgainAddsNoTwins() {
        for (const char* now : {"2027-03-02T11:00", "2027-03-02T11:00", "2027-03-02T12:00"})
            QCOMPARE(close(now, "next.panelplan", {"--archive", path("year.xlsx")}).status, 0);
        QCOMPARE(blocksIn("year.xlsx"), "XX");
    }

    void withoutFinishedBlocksThereIsNoArchive() {
        PANELPLAN_VERIFY_MENTIONS(close("2", "next.panelplan").out, "Archived: none|Left in the project: 2");
        QVERIFY(!QFile::exists(path("next-archive.csv")));
    }

    void theProjectStaysIfTheArchiveFails() {
        const QByteArray before = readFile(path("line.panelplan"));
        writeFile(path("prices.csv"), "part,price\n");
        for (const char* archive : {"prices.csv", "missing/archive.csv", "archive.pdf"}) {
            const CliResult result = close("11", "line.panelplan", {"--archive", path(archive)});
            QCOMPARE(result.status, 1);
            PANELPLAN_VERIFY_MENTIONS(result.err, QFileInfo(archive).fileName());
            QCOMPARE(readFile(path("line.panelplan")), before);
        }
        QCOMPARE(readFile(path("prices.csv")), "part,price\n");
    }

    void wrongUsageAndAPlanThatIsNotReleasedDiffer() {
        QCOMPARE(test::runCli({"close", path("line.panelplan"), "--now", "11"}).status, 2);
        QCOMPARE(close("noon", "next.panelplan").status, 2);
        QCOMPARE(close("11", "both.csv", {"--archive", path("both.csv")}).status, 2);
        saveWorkspace(path("line.panelplan"), {.project = test::exampleProject()});
        const CliResult result = close("11", "next.panelplan");
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "released");
        QVERIFY(!QFile::exists(path("next.panelplan")));
    }
};

PANELPLAN_TEST(CloseCommandTest);
#include "close_command_test.moc"
