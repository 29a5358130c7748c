#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#ifndef _WIN32
#include <csignal>
#include <sys/stat.h>
#endif

using namespace panelplan;
using test::CliResult;
using test::runCli;

class SolveAndCheckTest : public QObject {
    Q_OBJECT
private slots:
    void init() {
        m_folder.emplace();
        m_project = file("yard.panelplan");
        saveWorkspace(m_project, {.project = test::exampleProject()});
    }

    void solvesTheWorkedExampleAndChecksIt() {
        const CliResult solved = runCli({"solve", m_project, "--iterations", "2", "--seed", "5", "--json", "--csv",
                                         file("a.csv"), "--save", m_project});
        QCOMPARE(solved.err, "");
        QCOMPARE(solved.status, 0);
        const QJsonObject result = QJsonDocument::fromJson(solved.out.toUtf8()).object();
        QCOMPARE(result["makespan_h"], 14);
        QCOMPARE(result["tardiness_h"], 0);
        QCOMPARE(result["algorithm"], "hybrid");
        QCOMPARE(result["seed"], 5);
        QVERIFY(result["lower_bound_h"].toDouble(99) <= 14);
        QVERIFY(result["optimal"].isBool());
        QVERIFY(result["seconds"].isDouble());
        QCOMPARE(scheduleCsv(*loadWorkspace(m_project).plan), readFile(file("a.csv")));

        const CliResult checked = runCli({"check", m_project, file("a.csv")});
        QCOMPARE(checked.status, 0);
        QCOMPARE(checked.out.trimmed(), "valid makespan_h=14.0000 tardiness_h=0.0000");

        writeFile(file("a.csv"), readFile(file("a.csv")).replace("3.0000,5.0000,9.0000,9", "3.0000,4.0000,8.0000,9"));
        const CliResult broken = runCli({"check", m_project, file("a.csv")});
        QCOMPARE(broken.status, 1);
        PANELPLAN_VERIFY_MENTIONS(broken.err, "a.csv|X|S2|Frame");
    }

    void checksPausedWorkOnlyOnARunningLine() {
        saveWorkspace(m_project, {.project = {.stations = {{.id = "S", .outages = {{2.0, 3.0}}}},
                                              .blocks = {{.id = "X", .hours = {{"S", 4}}}}}});
        writeFile(file("a.csv"), "block,station,team,arrive_h,start_h,end_h,leave_h\nX,S,,0,0,5,5\n");
        QCOMPARE(runCli({"check", m_project, file("a.csv")}).status, 1);
        QCOMPARE(runCli({"check", m_project, file("a.csv"), "--now", "2"}).status, 0);
        QCOMPARE(runCli({"check", m_project, file("a.csv"), "--now", "soon"}).status, 2);
    }

    void writesEveryExportWithoutADisplay() {
        const CliResult result = runCli({"solve", m_project, "--iterations", "1", "--pdf", file("a.pdf"), "--xlsx",
                                         file("a.xlsx"), "--mspdi", file("a.xml")});
        QCOMPARE(result.err, "");
        QCOMPARE(result.status, 0);
        PANELPLAN_VERIFY_MENTIONS(result.out, "Finish|14");
        QVERIFY(readFile(file("a.pdf")).startsWith("%PDF"));
        QVERIFY(readFile(file("a.xlsx")).startsWith("PK"));
        QVERIFY(readFile(file("a.xml")).contains("<Project"));
    }

    void takesOnlyTheObjectiveFromStoredSettings() {
        const SearchOptions stored{.algorithm = Algorithm::Neh, .objective = Objective::Tardiness, .seed = 9};
        saveWorkspace(m_project, {.project = test::exampleProject(), .settings = stored});
        const QStringList arguments{"solve", m_project, "--iterations", "1", "--json"};
        PANELPLAN_VERIFY_MENTIONS(runCli(arguments).out, "\"hybrid\"|\"objective\": \"tardiness\"|\"seed\": 1,");
        PANELPLAN_VERIFY_MENTIONS(runCli(arguments + QStringList{"--objective", "makespan"}).out,
                                  "\"objective\": \"makespan\"");
    }

    void aSeedRepeatsItsPlan() {
        saveWorkspace(m_project, {.project = test::randomProject(4, {.blocks = 15})});
        for (const char* name : {"a.csv", "b.csv"})
            QCOMPARE(runCli({"solve", m_project, "--iterations", "3", "--threads", "2", "--csv", file(name)}).status,
                     0);
        QCOMPARE(readFile(file("a.csv")), readFile(file("b.csv")));
    }

    void wrongUsageGivesStatus2_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("cause");
        QTest::newRow("nothing") << "" << "Usage";
        QTest::newRow("unknown command") << "sovle P" << "sovle|solve";
        QTest::newRow("no project") << "solve" << "missing";
        QTest::newRow("two projects") << "solve P b" << "\"b\"";
        QTest::newRow("no schedule") << "check P" << "missing";
        QTest::newRow("unknown option") << "solve P --fast" << "fast";
        QTest::newRow("no value") << "solve P --csv" << "--csv";
        QTest::newRow("algorithm") << "solve P --algorithm best" << "best|igwo";
        QTest::newRow("time") << "solve P --time nan" << "--time|nan";
        QTest::newRow("iterations") << "solve P --iterations 1.5" << "--iterations|1.5";
        QTest::newRow("seed") << "solve P --seed -1" << "--seed|-1";
        QTest::newRow("over the project") << "solve P --csv P" << "would replace the project";
        QTest::newRow("one file twice") << "solve P --csv P.out --save P.out" << "both name";
    }

    void wrongUsageGivesStatus2() {
        QFETCH(QString, words);
        QFETCH(QString, cause);
        const CliResult result = runCli(words.split(u' ', Qt::SkipEmptyParts).replaceInStrings("P", m_project));
        QCOMPARE(result.status, 2);
        QCOMPARE(result.out, "");
        PANELPLAN_VERIFY_MENTIONS(result.err, cause);
    }

    void badInputGivesStatus1() {
        Project project = test::exampleProject();
        project.blocks[0].after = {"Y"};
        project.parts[0].rate = 0;
        saveWorkspace(m_project, {.project = project});
        const CliResult result = runCli({"solve", m_project, "--json", "--csv", file("a.csv")});
        QCOMPARE(result.status, 1);
        QCOMPARE(result.out, "");
        PANELPLAN_VERIFY_MENTIONS(result.err, "yard.panelplan|circle|Frame");
        QVERIFY(!QFile::exists(file("a.csv")));
    }

    void findsAnUnwritableOutputBeforeTheSearch() {
        saveWorkspace(m_project, {.project = test::randomProject(1, {.blocks = 60})});
        const CliResult result = runCli({"solve", m_project, "--time", "100000", "--csv", file("gone/a.csv")});
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "a.csv|folder does not exist");
    }

#ifndef _WIN32
    void ctrlCWritesTheBestPlanSoFar() {
        // Its warning tells when the program is under way.
        Project project = test::randomProject(1, {.blocks = 60, .calendar = true});
        project.blocks[0].due = QString("2020-01-01");
        saveWorkspace(m_project, {.project = project});
        QProcess process;
        process.setReadChannel(QProcess::StandardError);
        test::startCli(process, {"solve", m_project, "--time", "100000", "--csv", file("a.csv")});
        QVERIFY(process.waitForReadyRead(60'000));
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        const CliResult result = test::resultOf(process);
        QCOMPARE(result.status, 0);
        PANELPLAN_VERIFY_MENTIONS(result.err, "warning|counts as 0|best plan so far");
        QCOMPARE(runCli({"check", m_project, file("a.csv")}).status, 0);
    }

    void aSignalWhileWritingKeepsThePlanAndLeavesReportsAsTheyWere() {
        saveWorkspace(m_project, {.project = test::randomProject(1, {.blocks = 1000})});
        writeFile(file("a.pdf"), "old");
        // The program waits at this pipe, between the project and the report.
        QCOMPARE(::mkfifo(QFile::encodeName(file("pipe")).constData(), 0600), 0);
        QProcess process;
        test::startCli(process, {"solve", m_project, "--iterations", "0", "--save", file("b.panelplan"), "--csv",
                                 file("pipe"), "--pdf", file("a.pdf"), "--to", "1000000"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(file("b.panelplan")), 60'000);
        ::kill(static_cast<pid_t>(process.processId()), SIGTERM);
        QVERIFY(!readFile(file("pipe")).isEmpty());
        const CliResult result = test::resultOf(process);
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, "a.pdf|Stopped");
        QCOMPARE(readFile(file("a.pdf")), "old");
        QVERIFY(loadWorkspace(file("b.panelplan")).plan);
    }
#endif

private:
    [[nodiscard]] QString file(const QString& name) const { return m_folder->filePath(name); }

    std::optional<QTemporaryDir> m_folder;
    QString m_project;
};

PANELPLAN_TEST(SolveAndCheckTest);
#include "solve_and_check_test.moc"
