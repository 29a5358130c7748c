#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;
using test::runCli;

class PaperCommandsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

    QTemporaryDir m_folder;

private slots:
    void writtenModelGivesTheOptimumInPlainCbc() {
        const QString project = test::dataPath("cases/tiny-4x3-t2.panelplan");
        QCOMPARE(runCli({"milp", project, "-o", path("tiny.lp")}).status, 0);
        QProcess cbc;
        cbc.start("cbc", {path("tiny.lp"), "solve", "solution", path("tiny.txt")});
        QCOMPARE(test::resultOf(cbc).status, 0);
        QVERIFY(readFile(path("tiny.txt")).startsWith("Optimal - objective value 2628.0"));
    }

    void generateRepeatsBySeedAndTakesABenchmark() {
        for (const char* name : {"a", "b"})
            QCOMPARE(runCli({"generate", "--blocks", "7", "--seed", "5", "-o", path(name)}).status, 0);
        QCOMPARE(readFile(path("a")), readFile(path("b")));
        QCOMPARE(loadWorkspace(path("a")).project.blocks.size(), 7);

        writeFile(path("line.txt"), "2 3\n0 9 1 5 2 7\n0 8 1 6 2 4\n");
        QCOMPARE(runCli({"generate", "--flowshop", path("line.txt"), "--teams", "2", "-o", path("c")}).status, 0);
        const Project project = loadWorkspace(path("c")).project;
        QCOMPARE(project.blocks[1].hours.value("M2"), 6.0);
        QCOMPARE(project.teams.size(), 2);
        QCOMPARE(project.parts.size(), 3);
    }

    void studiesWriteTablesAndAPdf() {
        for (const QString name : {"functions", "yard"}) {
            const test::CliResult result =
                runCli({"study", name, "--runs", "2", "--iterations", "2", "--time", "0.001", "-o", path("out/new")});
            QVERIFY2(result.status == 0, qPrintable(result.err));
            QVERIFY(result.err.contains("100 %"));
            QVERIFY(result.out.contains("IGWO"));
            QVERIFY(readFile(path("out/new/" + name + ".pdf")).startsWith("%PDF"));
        }
        QCOMPARE(readFile(path("out/new/functions.csv")).count('\n'), 11);
    }

    void wrongUsageIsNamed_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("words");
        const QString out = path("unused");
        saveWorkspace(path("own"), {.project = test::exampleProject()});
        QTest::newRow("study") << QStringList{"study", "wolves", "-o", out} << "wolves";
        QTest::newRow("population") << QStringList{"study", "functions", "--population", "3", "-o", out}
                                    << "population";
        QTest::newRow("hours") << QStringList{"generate", "--hours", "long", "-o", out} << "long";
        QTest::newRow("two sources") << QStringList{"generate", "--flowshop", "x", "--blocks", "3", "-o", out}
                                     << "--flowshop";
        QTest::newRow("objective") << QStringList{"milp", path("own"), "--objective", "cost", "-o", out} << "cost";
        QTest::newRow("over the project") << QStringList{"milp", path("own"), "-o", path("own")} << "replace";
    }

    void wrongUsageIsNamed() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, words);
        const test::CliResult result = runCli(arguments);
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.contains(words), qPrintable(result.err));
        QVERIFY(!QFile::exists(path("unused")));
    }

#ifdef Q_OS_LINUX
    void solverDiesWhenTheProgramIsKilled() {
        QCOMPARE(runCli({"generate", "--blocks", "10", "--stations", "5", "-o", path("hard")}).status, 0);
        // A solver that never writes, so that no broken pipe can end it.
        writeFile(path("cbc"), "#!/bin/sh\necho $$ > '" + path("id").toLocal8Bit() + "'\nexec /bin/sleep 300\n");
        QFile::setPermissions(path("cbc"), QFile::ReadOwner | QFile::ExeOwner);
        QProcess process;
        process.setEnvironment({"PATH=" + m_folder.path(), "TMPDIR=" + m_folder.path()});
        process.start(test::cliPath(), {"solve", path("hard"), "--algorithm", "milp", "--iterations", "1"});
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(path("id")).size() > 0, 60'000);
        // The link is gone also for a process that has ended and that nobody has collected yet.
        const auto isAlive = [link = "/proc/" + readFile(path("id")).trimmed() + "/exe"] {
            return QFile::exists(link);
        };
        QTRY_VERIFY(isAlive());
        process.kill();
        QVERIFY(process.waitForFinished());
        QTRY_VERIFY_WITH_TIMEOUT(!isAlive(), 60'000);
    }
#endif
};

PANELPLAN_TEST(PaperCommandsTest);
#include "paper_commands_test.moc"
