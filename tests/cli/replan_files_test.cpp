#include "core/base/files.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace panelplan;
using test::CliResult;

/// Actuals as shop-floor systems export them, and old plans as spreadsheets save them. The files are synthetic.
class ReplanFilesTest : public QObject {
    Q_OBJECT

    static QString fault(const QString& name) { return test::dataPath("faults/" + name); }
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

    [[nodiscard]] CliResult replan(const QString& project, const QString& plan, const QString& now,
                                   const QStringList& more = {}) const {
        return test::runCli(QStringList{"replan", project, "--plan", plan, "--now", now, "--iterations", "2", "--csv",
                                        path("new.csv")} +
                            more);
    }

    [[nodiscard]] CliResult replanLine(const QString& now, const QStringList& more,
                                       const QString& plan = fault("actuals/line-plan.csv")) const {
        return replan(fault("actuals/line.panelplan"), plan, "2027-03-" + now, more);
    }

    [[nodiscard]] QString newPlan() const { return QString::fromUtf8(readFile(path("new.csv"))); }
    [[nodiscard]] QString finish() const { return newPlan().trimmed().section(u',', -1); }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { qputenv("TZ", "JST-9"); }
    void cleanupTestCase() { qunsetenv("TZ"); }

    void actualsGiveTheirFinish_data() {
        QTest::addColumn<QString>("now");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("note");
        QTest::newRow("actuals/remaining-minutes") << "05T11:00" << "09 08:30" << "converted to hours";
        QTest::newRow("actuals/planned-taken-for-actual") << "05T15:00" << "09 09:30" << "planned|Start, Finish";
        QTest::newRow("actuals/start_time-headers") << "05T15:00" << "09 09:25" << "";
        QTest::newRow("actuals/pause-and-resume") << "05T15:00" << "09 09:00" << "first start|A10 at Tack";
        QTest::newRow("actuals/saturday-work") << "06T11:00" << "08 14:00" << "overtime|2027-03-06 08:00–11:00";
        QTest::newRow("more/actuals-date-and-clock") << "01T15:00" << "03 09:00" << "";
        QTest::newRow("more/actuals-paused") << "01T15:00" << "03 12:00" << "hours to go|A at Fit";
        QTest::newRow("more/actuals-open-job") << "01T15:00" << "02 17:00" << "count as ended|\"running\"";
        QTest::newRow("more/actuals-utc") << "01T15:00" << "03 09:00" << "UTC+09:00";
        QTest::newRow("more/actuals-placeholder-end") << "01T15:00" << "02 17:00" << "no end";
    }

    void actualsGiveTheirFinish() {
        QFETCH(QString, now);
        QFETCH(QString, expected);
        QFETCH(QString, note);
        const QString name = QTest::currentDataTag();
        const QString line = fault(name.startsWith("more") ? "more/three-blocks" : "actuals/line");
        const CliResult result =
            replan(line + ".panelplan", line + "-plan.csv", "2027-03-" + now, {"--actuals", fault(name + ".csv")});
        QVERIFY2(result.status == 0 && !result.err.contains("warning"), qPrintable(result.err));
        QCOMPARE(finish(), "2027-03-" + expected);
        PANELPLAN_VERIFY_MENTIONS(result.err, note);
    }

    void anEndOnTheComingSundayIsRefused() {
        const CliResult result = replanLine("05T17:00", {"--actuals", fault("actuals/future-off-shift.csv")});
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "row 2|2027-03-07 12:00 is later than now");
    }

    void columnsAndTheUnitCanBeChosen() {
        writeFile(path("a.csv"), "Los,Platz,Los geht's,Noch\nA10,Tack,2027-03-05 08:00,90\n");
        const QStringList actuals{"--actuals", path("a.csv")};
        PANELPLAN_VERIFY_MENTIONS(replanLine("05T11:00", actuals).err, "no table of actuals|--column");
        const QStringList chosen = actuals + QStringList{"--column", "C=start", "--column", "noch=hours-to-go"};
        PANELPLAN_VERIFY_MENTIONS(replanLine("05T11:00", chosen).err,
                                  "warning|\"Los\"|--column A=ROLE|\"Noch\"|--unit minutes");
        QCOMPARE(replanLine("05T11:00", chosen + QStringList{"--unit", "minutes"}).status, 0);
        QCOMPARE(finish(), "2027-03-09 08:30");
        QCOMPARE(replanLine("05T11:00", chosen + QStringList{"--column", "Ende=end"}).status, 1);
        QCOMPARE(replanLine("05T11:00", chosen + QStringList{"--column", "D=weight"}).status, 2);
        QCOMPARE(replanLine("05T11:00", chosen + QStringList{"--unit", "days"}).status, 2);
    }

    void oldPlansAreMended_data() {
        QTest::addColumn<QString>("now");
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("note");
        QTest::newRow("plan-sorted") << "3" << "B,Fit,,0.0000,0.0000,4|A,Fit,,4.0000,4.0000,8" << "order of arrival";
        QTest::newRow("plan-trailing-space") << "3" << "A,Fit,,0.0000,0.0000,4|B,Weld,,8.0000,8.0000,12" << "\"Fit \"";
        QTest::newRow("plan-station-unknown") << "3" << "A,010,,0.0000,0.0000,4|B,Weld,,8.0000,8.0000,12" << "as 010";
        QTest::newRow("plan-team-unknown") << "9" << "C,Fit,02,8.0000,8.0000,12" << "as 02";
        QTest::newRow("plan-block-007") << "6" << "007,Fit,,0.0000|101,Weld,,12.0000,12.0000,16" << "as 007";
        QTest::newRow("remove-then-actuals") << "6" << "B,Fit,,|,5.0000,9.0000" << "rows of A were skipped";
        QTest::newRow("overtime-lost") << "2027-03-02T09:00" << "2027-03-01 16:30,2027-03-01 20:30" << "overtime";
        QTest::newRow("overtime-refused") << "2027-03-02T09:00" << ",2027-03-01 20:30" << "overtime|16:00–20:30";
    }

    void oldPlansAreMended() {
        QFETCH(QString, now);
        QFETCH(QString, rows);
        QFETCH(QString, note);
        const QString folder = fault("replanning/") + QTest::currentDataTag();
        const QStringList actuals =
            QFile::exists(folder + "/actuals.csv") ? QStringList{"--actuals", folder + "/actuals.csv"} : QStringList();
        const CliResult result = replan(folder + "/p.panelplan", folder + "/old.csv", now, actuals);
        QVERIFY2(result.status == 0, qPrintable(result.err));
        PANELPLAN_VERIFY_MENTIONS(newPlan(), rows);
        PANELPLAN_VERIFY_MENTIONS(result.err, note);
    }

    void aMissingRowIsRefused() {
        const QString folder = fault("replanning/plan-row-missing");
        const CliResult result = replan(folder + "/p.panelplan", folder + "/old.csv", "5");
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "no row for block A at station Weld");
    }

    void checkMendsIdsButNotTheOrder() {
        const auto check = [](const QString& name) {
            return test::runCli(
                {"check", fault("replanning/" + name + "/p.panelplan"), fault("replanning/" + name + "/old.csv")});
        };
        QCOMPARE(check("plan-block-007").status, 0);
        const CliResult sorted = check("plan-sorted");
        QCOMPARE(sorted.status, 1);
        PANELPLAN_VERIFY_MENTIONS(sorted.err, "not in order of arrival");
    }

    void overtimeCountsOnceWhenReplanningAgain() {
        const QStringList actuals{"--actuals", fault("actuals/saturday-work.csv")};
        QCOMPARE(replanLine("06T11:00", actuals + QStringList{"--save", path("saved.panelplan")}).status, 0);
        const QString first = newPlan();
        writeFile(path("first.csv"), readFile(path("new.csv")));
        PANELPLAN_VERIFY_MENTIONS(replanLine("06T11:00", actuals, path("first.csv")).out, "unchanged");
        QCOMPARE(newPlan(), first);
        const CliResult saved = replan(path("saved.panelplan"), path("first.csv"), "2027-03-08T10:00", actuals);
        QCOMPARE(saved.err.contains("overtime"), false);
        QCOMPARE(newPlan(), first);
    }
};

PANELPLAN_TEST(ReplanFilesTest);
#include "replan_files_test.moc"
