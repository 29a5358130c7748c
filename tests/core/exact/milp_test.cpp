#include "core/base/error.h"
#include "core/base/files.h"
#include "core/engine/bounds/lower_bound.h"
#include "core/engine/check/checker.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"
#include "core/exact/milp.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/broken_rules.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "tests/support/exhaustive.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;

class MilpTest : public QObject {
    Q_OBJECT

    /// cbc alone, from the order as entered, so that no heuristic can cover for the model.
    static SearchResult solvedByCbc(const Problem& problem, Objective objective) {
        SearchRun run(problem, {.objective = objective, .iterations = 200});
        run.offer(scheduleAsEntered(problem));
        improveExactly(run);
        return run.result();
    }

    static Project smallLine(int seed) {
        return test::randomProject(
            seed, {.blocks = 2 + seed % 3, .stations = 1 + seed / 3 % 3, .teams = seed / 2 % 4, .parts = seed % 4});
    }

    /// More lines for a long run by hand: PANELPLAN_SEEDS=1000.
    static int seedCount(int usual) { return std::max(usual, qEnvironmentVariableIntValue("PANELPLAN_SEEDS")); }

    static QString ranked(const Score& score, Objective objective) {
        return QString("%1, %2").arg(primary(score, objective)).arg(score.makespan);
    }

    /// Makes a shell script the only cbc on the PATH, until the guard is destroyed.
    auto pretendCbc(const QByteArray& script) {
        const QString path = m_folder.filePath("cbc");
        QFile::remove(path);
        if (!script.isEmpty()) {
            writeFile(path, "#!/bin/sh\n" + script + '\n');
            QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        }
        const QByteArray before = qgetenv("PATH");
        qputenv("PATH", m_folder.path().toLocal8Bit());
        return qScopeGuard([before] { qputenv("PATH", before); });
    }

    static QString refusal(const Problem& problem) {
        try {
            (void)solve(problem, {.algorithm = Algorithm::Milp, .iterations = 1});
        } catch (const Error& error) {
            return error.message();
        }
        return {};
    }

    static Problem hardLine() {
        return compile(test::randomProject(2, {.blocks = 12, .stations = 5, .teams = 4, .everyRule = false}));
    }

    QTemporaryDir m_folder;

private slots:
    void agreesWithExhaustiveSearchOnRandomLines() {
        for (int seed = 1; seed <= seedCount(24); ++seed) {
            const Project project = smallLine(seed);
            const Problem problem = compile(project);
            for (const Objective objective : {Objective::Makespan, Objective::Tardiness}) {
                const Score optimum = scoreOf(problem, test::exhaustiveOptimum(problem, objective));
                const SearchResult result = solvedByCbc(problem, objective);
                const QByteArray where = "seed " + QByteArray::number(seed) + ' ' + nameOf(objective).toLatin1();
                QVERIFY2(ranked(result.score, objective) == ranked(optimum, objective), where);
                QVERIFY2(result.optimal, where);
                QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
                QVERIFY2(!isBetter(optimum, lowerBound(problem), objective), where);
                const Score hybrid = solve(problem, {.objective = objective, .iterations = 5, .threads = 1}).score;
                QVERIFY2(!isBetter(hybrid, optimum, objective), where);
            }
        }
    }

    void agreesOnRunningLinesWithOddRates() {
        for (int seed = 1; seed <= seedCount(16); ++seed) {
            Project project =
                test::randomProject(seed, {.blocks = 4, .stations = 2 + seed % 2, .teams = 2, .parts = 3});
            for (Block& block : project.blocks) {
                block.after.clear();
                block.position.reset();
            }
            Problem problem = compile(project);
            Random random(seed);
            problem.blocks[0].firstPosition = 1;
            problem.blocks[0].lastPosition = 2;
            problem.blocks[3].lastPosition = 1;
            problem.blocks[3].work[0] = {.hours = 1.5};
            problem.blocks[3].pieces.assign(3, 0);
            problem.blocks[2].due = -30;
            for (int type = 0; type < problem.partCount(); ++type) {
                problem.parts[type].rate = random.uniform(0.4, 2);
                problem.start.stores[type].stock -= random.chance(0.5) ? problem.parts[type].capacity + 9 : 0;
            }
            const Objective objective = seed % 4 < 2 ? Objective::Makespan : Objective::Tardiness;
            const SearchResult result = solvedByCbc(problem, objective);
            const Score optimum = scoreOf(problem, test::exhaustiveOptimum(problem, objective));
            QVERIFY2(ranked(result.score, objective) == ranked(optimum, objective), QByteArray::number(seed));
            QVERIFY2(result.optimal, QByteArray::number(seed));
        }
    }

    void provesKnownOptima_data() {
        QTest::addColumn<int>("minutes");
        QTest::newRow("tiny-4x3-t2") << 2628;
        QTest::newRow("tiny-5x3-t3") << 2838;
        QTest::newRow("tiny-5x4-t3") << 3317;
        QTest::newRow("tiny-6x3-t2") << 3969;
    }

    void provesKnownOptima() {
        QFETCH(int, minutes);
        const QString path = test::dataPath(QString("cases/%1.panelplan").arg(QTest::currentDataTag()));
        const PlanPtr plan = optimize(loadWorkspace(path).project, {.algorithm = Algorithm::Milp, .seconds = 300});
        QCOMPARE(plan->score.makespan, minutes);
        QCOMPARE(plan->origin.lowerBound, minutes);
        QVERIFY(plan->origin.optimal);
    }

    void solvesEmptyAndSingleLines() {
        for (const int blocks : {0, 1}) {
            const Project project = test::randomProject(1, {.blocks = blocks});
            QVERIFY(optimize(project, {.algorithm = Algorithm::Milp})->origin.optimal);
            QVERIFY(milpFile(compile(project), Objective::Tardiness).contains("eq1_makespan:"));
        }
    }

    void fileNamesEveryEquationFamilyAndNoUserText() {
        Project project = test::exampleProject();
        project.teams[0].efficiency["S2"] = 1;
        project.blocks[1].id = "End\nMaximize";
        const QByteArray file = milpFile(compile(project), Objective::Makespan);
        for (const int equation : {1, 2, 3, 4, 5, 6, 8, 13, 14, 15, 16, 17, 18, 20})
            QVERIFY2(file.contains("\n eq" + QByteArray::number(equation) + '_'), QByteArray::number(equation));
        QVERIFY(!file.contains("Maximize"));
        QCOMPARE(milpFile(compile(project), Objective::Makespan), file);
    }

    void aLimitLeavesAValidUnprovenPlan() {
        const Problem problem = hardLine();
        const SearchOptions options{.algorithm = Algorithm::Milp, .iterations = 0, .threads = 1};
        const SearchResult result = solve(problem, options);
        QVERIFY(!result.optimal);
        QVERIFY(result.lowerBound.makespan <= solve(problem, {.iterations = 30}).score.makespan);
        QVERIFY(solve(problem, options).schedule == result.schedule);
        QVERIFY(faultsOf(problem, result.schedule).empty());
        // Whatever a machine gets done in the time, the plan is valid and the bound is true.
        const SearchResult timed = solve(problem, {.algorithm = Algorithm::Milp, .seconds = 0.3});
        QVERIFY(faultsOf(problem, timed.schedule).empty());
        QVERIFY(timed.lowerBound.makespan <= result.score.makespan);
        QCOMPARE(timed.optimal, timed.lowerBound.makespan == timed.score.makespan);
    }

    void refusesALargeLineWithAdvice() {
        const Problem problem = compile(test::randomProject(1, {.blocks = 900, .stations = 8, .everyRule = false}));
        QVERIFY(refusal(problem).contains("900 blocks on 8 stations is too large"));
        QVERIFY_THROWS_EXCEPTION(Error, (void)milpFile(problem, Objective::Makespan));
    }

    void namesAMissingSolver() {
        const auto guard = pretendCbc({});
        QVERIFY(refusal(hardLine()).contains("coinor-cbc"));
    }

#ifdef Q_OS_UNIX
    void namesASolverThatFails() {
        const auto guard = pretendCbc("echo out of memory; exit 3");
        QVERIFY(refusal(hardLine()).endsWith("out of memory"));
    }

    void asksAgainIfTheSolverKnowsNoPriorities() {
        const auto guard = pretendCbc("case $* in *priorityIn*) echo 'Unrecognized parameter - priorityIn';; "
                                      "*) echo asked without; exit 3;; esac");
        QVERIFY(refusal(hardLine()).endsWith("asked without"));
    }

    void believesNoProofWithoutItsPlan_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::newRow("no values") << QByteArray("echo 'Optimal - objective value 99999' > solution.txt");
        QTest::newRow("infeasible") << QByteArray("echo 'Integer infeasible - objective value 0' > solution.txt");
        QTest::newRow("a value that the plan does not reach") << QByteArray(
            "(echo 'Optimal - objective value 1'; while read line; do echo $line 0; done < start.txt) > solution.txt");
    }

    void believesNoProofWithoutItsPlan() {
        QFETCH(QByteArray, script);
        const auto guard = pretendCbc(script);
        const Problem problem = hardLine();
        const SearchResult result = solvedByCbc(problem, Objective::Makespan);
        QVERIFY(!result.optimal);
        QCOMPARE(result.lowerBound, lowerBound(problem));
    }
#endif

#ifdef Q_OS_LINUX
    void stopEndsASolverThatDoesNotListen() {
        const QString idFile = m_folder.filePath("id");
        const auto guard = pretendCbc("trap '' INT; echo $$ > '" + idFile.toLocal8Bit() + "'; exec /bin/sleep 600");
        std::stop_source stop;
        const auto observer = [&](const SearchProgress& /*progress*/) {
            if (QFileInfo(idFile).size() > 0)
                stop.request_stop();
        };
        const SearchOptions options{.algorithm = Algorithm::Milp, .iterations = 1};
        QVERIFY(!solve(hardLine(), options, {stop.get_token(), observer}).optimal);
        QVERIFY(!QFile::exists("/proc/" + readFile(idFile).trimmed()));
    }
#endif
};

PANELPLAN_TEST(MilpTest);
#include "milp_test.moc"
