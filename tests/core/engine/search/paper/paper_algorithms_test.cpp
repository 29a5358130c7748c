#include "core/engine/timing/dispatcher.h"
#include "core/plan/broken_rules.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "core/study/generate.h"
#include "tests/support/exhaustive.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class PaperAlgorithmsTest : public QObject {
    Q_OBJECT

    static constexpr std::array kAlgorithms{Algorithm::Igwo, Algorithm::Gwo, Algorithm::Ga, Algorithm::Neh};

    static Problem lineOf(const std::vector<std::vector<double>>& hours) {
        Problem problem;
        problem.stations.resize(hours.front().size());
        for (const auto& row : hours) {
            Problem::Block& block = problem.blocks.emplace_back();
            for (const double value : row)
                block.work.push_back({.hours = value});
        }
        return problem;
    }

private slots:
    void plansOfRandomLinesKeepEveryRule() {
        for (int seed = 1; seed <= 60; ++seed) {
            const Project project = test::randomProject(
                seed, {.blocks = 2 + seed % 11, .stations = 1 + seed % 5, .teams = seed % 6, .parts = seed % 4});
            const Problem problem = compile(project);
            for (const Algorithm algorithm : kAlgorithms) {
                for (const Objective objective : {Objective::Makespan, Objective::Tardiness}) {
                    const SearchResult result = solve(problem, {algorithm, objective, {}, 8, 1 + seed % 9, 1, 1});
                    QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
                    QCOMPARE(result.score, scoreOf(problem, result.schedule));
                }
            }
        }
    }

    void noneBeatsExhaustiveSearch() {
        for (int seed = 1; seed <= 20; ++seed) {
            const Project project = test::randomProject(seed, {.blocks = 4, .stations = 3, .teams = 2});
            const Problem problem = compile(project);
            const Objective objective = seed % 2 == 0 ? Objective::Makespan : Objective::Tardiness;
            const Schedule optimum = test::exhaustiveOptimum(problem, objective);
            QCOMPARE(brokenRules(project, problem, optimum), QStringList());
            for (const Algorithm algorithm : kAlgorithms) {
                const Score found = solve(problem, {algorithm, objective, {}, 30, 20, 1, 1}).score;
                QVERIFY(!isBetter(found, scoreOf(problem, optimum), objective));
            }
        }
    }

    void aSeedRepeatsItsPlanOnAnyNumberOfThreads() {
        const Problem problem = compile(test::randomProject(1, {.blocks = 15}));
        for (const Algorithm algorithm : kAlgorithms) {
            SearchOptions options{.algorithm = algorithm, .iterations = 10, .population = 12, .threads = 1};
            const Schedule first = solve(problem, options).schedule;
            options.threads = 3;
            QVERIFY(solve(problem, options).schedule == first);
            options.seed = 2;
            QCOMPARE(solve(problem, options).schedule == first, algorithm == Algorithm::Neh);
        }
    }

    void thePapersSettingsAreTheDefaultAndImproveThePack() {
        const Problem problem = compile(test::randomProject(4, {.blocks = 12, .everyRule = false}));
        for (const Algorithm algorithm : {Algorithm::Igwo, Algorithm::Gwo, Algorithm::Ga}) {
            std::vector<SearchProgress> reports;
            const auto observer = [&reports](const SearchProgress& progress) { reports.push_back(progress); };
            const SearchResult result = solve(problem, {.algorithm = algorithm, .threads = 1}, {.observer = observer});
            QCOMPARE(result.iterations, 300);
            QCOMPARE(reports.size(), 301U);
            QVERIFY(result.score.makespan < reports.front().best.makespan);
            QVERIFY(reports.back().packMean < reports.front().packMean);
            QVERIFY(result.schedule == solve(problem, {algorithm, {}, {}, 300, 80, 1, 1}).schedule);
        }
    }

    void igwoAndGaNeverEndWorseThanNeh() {
        for (int seed = 1; seed <= 90; ++seed) {
            const test::LineShape shape{.blocks = 4 + seed % 13, .teams = seed % 7, .everyRule = seed % 3 != 0};
            const Project project =
                seed % 2 == 0 ? test::randomProject(seed, shape) : test::randomRealProject(seed, shape);
            const Problem problem = compile(project);
            for (const Objective objective : {Objective::Makespan, Objective::Tardiness, Objective::JustInTime}) {
                const Score neh = solve(problem, {Algorithm::Neh, objective, {}, {}, {}, 1, 1}).score;
                for (const Algorithm algorithm : {Algorithm::Igwo, Algorithm::Ga}) {
                    const SearchResult result = solve(problem, {algorithm, objective, {}, seed % 5, 6, 1, 1});
                    QVERIFY2(!isBetter(neh, result.score, objective), qPrintable(QString::number(seed)));
                    QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
                }
            }
        }
    }

    void plansKeepTheirLevelAgainstNeh_data() {
        QTest::addColumn<Algorithm>("algorithm");
        QTest::addColumn<double>("ceiling");
        QTest::newRow("igwo") << Algorithm::Igwo << 0.99;
        QTest::newRow("gwo") << Algorithm::Gwo << 1.025;
        QTest::newRow("ga") << Algorithm::Ga << 0.98;
    }

    /// The mean makespan as a share of NEH's, at the paper's settings.
    void plansKeepTheirLevelAgainstNeh() {
        QFETCH(Algorithm, algorithm);
        QFETCH(double, ceiling);
        constexpr int kLines = 6;
        double share = 0;
        for (int seed = 1; seed <= kLines; ++seed) {
            const Project line = generateLine(20, 6, seed % 2 == 0 ? HoursKind::Yard : HoursKind::Uniform, seed);
            const Problem problem = compile(withTeamsAndParts(line, 6, kUsualPartCount, seed));
            const auto makespanOf = [&problem](Algorithm chosen) {
                return static_cast<double>(solve(problem, {.algorithm = chosen, .threads = 1}).score.makespan);
            };
            share += makespanOf(algorithm) / makespanOf(Algorithm::Neh) / kLines;
        }
        QVERIFY2(share <= ceiling, qPrintable(QString::number(share)));
    }

    void nehInsertsByFallingWork() {
        // Block 0 goes in front of 2 (13 h against 16 h). Block 1 ends the plan at 15, 16 or 14 h, so it goes last.
        const SearchResult result = solve(lineOf({{2, 6}, {2, 1}, {5, 5}}), {.algorithm = Algorithm::Neh});
        QCOMPARE(result.schedule.order, (std::vector{0, 2, 1}));
        QCOMPARE(result.score.makespan, 14 * 60);
    }

    void nehFollowsTheObjective() {
        Problem problem = lineOf({{2, 6}, {2, 1}, {5, 5}});
        problem.blocks[1].due = 3 * 60;
        const SearchResult result = solve(problem, {Algorithm::Neh, Objective::Tardiness});
        QCOMPARE(result.score, (Score{.makespan = 15 * 60, .tardiness = 0}));
    }

    void nehShortensALongLine() {
        const Project project =
            test::randomProject(1, {.blocks = 700, .stations = 8, .teams = 0, .parts = 0, .everyRule = false});
        const Problem problem = compile(project);
        const SearchResult result = solve(problem, {.algorithm = Algorithm::Neh});
        QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
        QVERIFY(result.score.makespan < scoreOf(problem, scheduleAsEntered(problem)).makespan * 9 / 10);
    }

    void nothingToDecideReturnsWithoutAnIteration() {
        Project pinned = test::randomProject(1, {.everyRule = false});
        const PlanPtr plan = test::planAsEntered(pinned);
        for (int block = 0; block < pinned.blocks.size(); ++block) {
            pinned.blocks[block].position = block + 1;
            for (int station = 0; station < pinned.stations.size(); ++station)
                pinned.blocks[block].teams[pinned.stations[station].id] =
                    pinned.teams[plan->schedule.at(block, station).team].id;
        }
        for (const Project& project :
             {test::randomProject(1, {.blocks = 0}), test::randomProject(1, {.blocks = 1}), pinned}) {
            const Problem problem = compile(project);
            for (const Algorithm algorithm : kAlgorithms) {
                const SearchResult result = solve(problem, {.algorithm = algorithm, .seconds = 300});
                QCOMPARE(result.iterations, 0);
                QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
                QVERIFY(result.optimal || problem.blockCount() > 1);
            }
        }
    }

    void stoppingGivesAValidPlanAtAnyMoment() {
        const Project project = test::randomProject(3, {.blocks = 40});
        const Problem problem = compile(project);
        for (const Algorithm algorithm : kAlgorithms) {
            for (const int last : {0, 1}) {
                std::stop_source stop;
                if (last == 0)
                    stop.request_stop();
                const auto observer = [&](const SearchProgress& progress) {
                    if (progress.iteration == last)
                        stop.request_stop();
                };
                const SearchResult result = solve(problem, {.algorithm = algorithm}, {stop.get_token(), observer});
                QVERIFY(result.iterations <= 1);
                QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
            }
            for (const double seconds : {0.0, 0.001, 0.004, 0.02}) {
                const SearchResult result = solve(problem, {.algorithm = algorithm, .seconds = seconds});
                QCOMPARE(brokenRules(project, problem, result.schedule), QStringList());
            }
        }
    }
};

PANELPLAN_TEST(PaperAlgorithmsTest);
#include "paper_algorithms_test.moc"
