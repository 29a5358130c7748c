#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/edits.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace panelplan;
using test::CliResult;

/// A line that keeps running, as a script follows it. The files are synthetic.
class RunningLineTest : public QObject {
    Q_OBJECT

    static QString fault(const QString& name) { return test::dataPath("faults/replanning/" + name); }
    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }
    [[nodiscard]] QString project() const { return path("p.panelplan"); }
    [[nodiscard]] QString newPlan() const { return QString::fromUtf8(readFile(path("new.csv"))); }

    [[nodiscard]] CliResult replan(const QString& now, const QStringList& more) const {
        return test::runCli(QStringList{"replan", project(), "--now", now, "--iterations", "2", "--csv",
                                        path("new.csv"), "--save", path("saved.panelplan")} +
                            more);
    }

    [[nodiscard]] CliResult replanWith(const QString& now, const QByteArray& actuals, QStringList more = {}) const {
        writeFile(path("actuals.csv"), actuals);
        return replan(now, more << "--actuals" << path("actuals.csv"));
    }

    [[nodiscard]] CliResult importBlocks(const QString& file) const {
        return test::runCli({"import", "--blocks", file, "--into", project(), "--remove-missing", "-o", project()});
    }

    [[nodiscard]] QString checkSaved(const QString& now) const {
        const CliResult result = test::runCli({"check", path("saved.panelplan"), path("new.csv"), "--now", now});
        return result.out + result.err;
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder.emplace();
        saveWorkspace(project(), {.project = test::exampleProject()});
    }

    void trueRecordsAndRemovalsGiveTheirPlan_data() {
        QTest::addColumn<QString>("now");
        QTest::addColumn<QString>("rows");
        QTest::newRow("true-swap-at-zero") << "9" << "B,Fit,,0.0000,0.0000,4|A,Weld,,8.0000,8.0000,12";
        QTest::newRow("true-swap-sparse") << "43.75" << ",7.2500,11.4667|,11.2333,13.4500|,11.4667,13.9333";
        QTest::newRow("true-no-team") << "6" << "A,Weld,T2,4.0000,4.0000,8|B,Fit,T1,4.0000,4.5000,8.5";
        QTest::newRow("invented-start") << "5.5" << "B1,S1,T1,5.1833,5.5000|B0,S0,T0,5.5000,5.5000";
        QTest::newRow("check-own-replan") << "2" << "A,Fit,,0.0000,0.0000,5";
        QTest::newRow("remove-refills-parts") << "6" << "B,Fit,,8.0000,40.0000,44";
        QTest::newRow("remove-pin-shifts") << "8" << "C,Fit,,8.0000,8.0000,12";
        QTest::newRow("many-late-parts") << "0.5" << "";
    }

    void trueRecordsAndRemovalsGiveTheirPlan() {
        QFETCH(QString, now);
        QFETCH(QString, rows);
        const QString folder = fault(QTest::currentDataTag());
        writeFile(project(), readFile(folder + "/p.panelplan"));
        QStringList options{"--plan", folder + "/old.csv"};
        if (QFile::exists(folder + "/blocks.csv"))
            QCOMPARE(importBlocks(folder + "/blocks.csv").status, 0);
        else
            options << "--actuals" << folder + "/actuals.csv";
        const CliResult result = replan(now, options);
        QVERIFY2(result.status == 0, qPrintable(result.err));
        PANELPLAN_VERIFY_MENTIONS(newPlan(), rows);
        PANELPLAN_VERIFY_MENTIONS(checkSaved(now), "valid makespan_h");
    }

    void aPinFollowsTheRemovedBlocks() {
        writeFile(project(), readFile(fault("remove-pin-refused/p.panelplan")));
        const CliResult result = importBlocks(fault("remove-pin-refused/blocks.csv"));
        QCOMPARE(result.out.section(u'\n', -3).trimmed(), "Blocks: 2 removed.\n  Removed: A, B.");
        QCOMPARE(loadWorkspace(project()).project.blocks.first().position, 1);
    }

    void dayOneNeedsNoPlan_data() {
        QTest::addColumn<QString>("now");
        QTest::addColumn<QString>("finish");
        QTest::newRow("at the start") << "0" << "9.0 h";
        QTest::newRow("later") << "20" << "29.0 h";
    }

    /// Team B ends X in 4 hours. Y then needs 3 frames and finds the buffer full at 2, so it waits 1 hour and takes 4.
    void dayOneNeedsNoPlan() {
        QFETCH(QString, now);
        QFETCH(QString, finish);
        const CliResult result = replanWith(now, "block,station,hours to go,team\nX,S2,5,B\nY,S1,1,A\n\n"
                                                 "part,counted\nFrame,1\n");
        QVERIFY2(result.status == 0, qPrintable(result.err));
        PANELPLAN_VERIFY_MENTIONS(result.out, "Finish: " + finish);
        PANELPLAN_VERIFY_MENTIONS(checkSaved(now), "valid makespan_h");
    }

    void impossibleRecordsAreNamedByRow() {
        QCOMPARE(test::runCli({"solve", project(), "--iterations", "1", "--save", project(), "--release"}).status, 0);
        const CliResult result = replanWith("6", "block,station,start,end\nY,S1,1,4\n\nX,S1,0,3\n");
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "cannot all be true|actuals.csv, row 2|actuals.csv, row 4");
    }

    void anArchivedBlockDoesNotComeBack() {
        QCOMPARE(test::runCli({"solve", project(), "--iterations", "1", "--save", project(), "--release"}).status, 0);
        QCOMPARE(test::runCli({"close", project(), "--now", "10", "-o", project()}).status, 0);
        writeFile(path("blocks.csv"), "block,S1,S2\nX,3,5\nZ,1,1\n");
        const CliResult result = importBlocks(path("blocks.csv"));
        PANELPLAN_VERIFY_MENTIONS(result.out + result.err, "left out: X");
        QCOMPARE(idsOf(loadWorkspace(project()).project, Section::Blocks), (QStringList{"Y", "Z"}));
        PANELPLAN_VERIFY_MENTIONS(replanWith("12", "block,station,end\nX,S2,9\n").err, "rows of X were skipped");
    }

    void projectsOfTheFirstReleaseKeepTheirPast_data() {
        QTest::addColumn<QString>("now");
        QTest::newRow("nord-day3") << "2027-01-07T06:00";
        QTest::newRow("nord-week2") << "2027-01-11T06:00";
    }

    /// NAME-past.csv has the jobs that had begun by that release's own `replan`.
    void projectsOfTheFirstReleaseKeepTheirPast() {
        QFETCH(QString, now);
        const QString name = test::dataPath("release1/") + QTest::currentDataTag();
        writeFile(project(), readFile(name + ".panelplan"));
        QCOMPARE(replan(now, {}).status, 0);
        const QList<ScheduleRow> past = parseScheduleRows(readFile(name + "-past.csv"));
        QList<ScheduleRow> rows = parseScheduleRows(readFile(path("new.csv")));
        const Minutes end = minutesOf(now, calendarOf(loadWorkspace(project()).project));
        rows.removeIf([&](const ScheduleRow& row) { return row.start >= end; });
        const auto keyOf = [](const ScheduleRow& row) {
            return std::tuple(row.block, row.station, row.team, row.arrive, row.start, row.end);
        };
        QVERIFY(!past.isEmpty());
        QVERIFY(std::ranges::equal(rows, past, {}, keyOf, keyOf));
    }
};

PANELPLAN_TEST(RunningLineTest);
#include "running_line_test.moc"
