#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/timing/dispatcher.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "core/study/generate.h"
#include "tests/support/exhaustive.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class HybridTest : public QObject {
    Q_OBJECT

private slots:
    void reachesProvenOptima_data() {
        QTest::addColumn<int>("minutes");
        QTest::newRow("tiny-4x3-t2") << 2628;
        QTest::newRow("tiny-5x3-t3") << 2838;
        QTest::newRow("tiny-5x4-t3") << 3317;
        QTest::newRow("tiny-6x3-t2") << 3969;
    }

    void reachesProvenOptima() {
        QFETCH(const int, minutes);
        const Project project =
            loadWorkspace(test::dataPath(QString("cases/%1.panelplan").arg(QTest::currentDataTag()))).project;
        QCOMPARE(optimize(project, {.iterations = 60, .threads = 2})->score.makespan, minutes);
    }

    void matchesExhaustiveSearchWithEveryRule() {
        for (int seed = 0; seed < 16; ++seed) {
            const auto objective = static_cast<Objective>(seed % 2);
            const Project project = test::randomProject(seed, {.blocks = 4, .stations = 3, .teams = 2});
            const Problem problem = compile(project);
            const Score optimum = scoreOf(problem, test::exhaustiveOptimum(problem, objective));
            const Score found = optimize(project, {.objective = objective, .iterations = 100, .threads = 1})->score;
            QVERIFY2(!isBetter(optimum, found, objective), qPrintable(QString::number(seed)));
        }
    }

    // `optimize` throws unless the checker accepts the plan.
    void plansLinesOfEveryShape() {
        for (int seed = 0; seed < 40; ++seed) {
            const auto objective = static_cast<Objective>(seed / 2 % 2);
            const test::LineShape shape{2 + seed * seed / 8, 1 + seed % 7, seed % 5, seed % 5 == 0 ? 0 : seed % 3,
                                        seed % 2 == 0};
            const PlanPtr plan = optimize(test::randomProject(seed, shape),
                                          {.objective = objective, .iterations = 8, .threads = 1 + seed % 3});
            QVERIFY(!isBetter(*plan->origin.asEntered, plan->score, objective));
            QVERIFY(plan->origin.lowerBound <= plan->score.makespan);
        }
    }

    void beatsTheConstructionHeuristicOnEveryShape() {
        for (int seed = 0; seed < 20; ++seed) {
            const auto objective = static_cast<Objective>(seed / 2 % 2);
            const Project project = test::randomProject(
                seed, {20 + 3 * seed, 4 + seed % 4, seed % 5 == 0 ? 0 : 4 + seed % 3, seed % 2, seed % 2 == 0});
            const Score built = optimize(project, {.algorithm = Algorithm::Neh, .objective = objective})->score;
            const Score found = optimize(project, {.objective = objective, .iterations = 30, .threads = 1})->score;
            QVERIFY2(isBetter(found, built, objective), qPrintable(QString::number(seed)));
        }
    }

    void leavingWaveOrderShortensShortLines() {
        const auto totalWith = [](const HybridParts& parts) {
            Minutes total = 0;
            for (int seed = 20; seed < 30; ++seed) {
                const Problem problem =
                    compile(withTeamsAndParts(generateLine(6, 8, HoursKind::Uniform, seed), 5, 3, seed));
                SearchRun run(problem, {.iterations = 60, .threads = 1});
                runHybrid(run, parts);
                total += run.bestScore().makespan;
            }
            return total;
        };
        QVERIFY(totalWith({}) < totalWith({.freeService = false}));
    }

    // Its optimum gives up five hours of makespan for one of tardiness.
    void putsTardinessFirst() {
        const PlanPtr plan = optimize(test::randomProject(46, {.blocks = 4, .stations = 3, .teams = 2, .parts = 1}),
                                      {.objective = Objective::Tardiness, .iterations = 100, .threads = 1});
        const Problem& problem = plan->problem;
        QCOMPARE(plan->score, scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Tardiness)));
        QVERIFY(plan->score.makespan >
                scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Makespan)).makespan);
    }

    void plansTimesThatOutgrowItsTicks() {
        for (const int teams : {0, 3}) {
            Project project = test::randomProject(3, {.blocks = 40, .teams = teams, .parts = 0, .everyRule = false});
            for (Block& block : project.blocks) {
                for (double& hours : block.hours)
                    hours = hours * 10'007 + 0.01;
            }
            const PlanPtr plan = optimize(project, {.iterations = 10, .threads = 2});
            QVERIFY(plan->score.makespan < plan->origin.asEntered->makespan);
        }
    }

    void repeatsForASeed() {
        for (const test::LineShape& shape : {test::LineShape{12, 4}, {150, 5}, {80, 6, 0, 0, false}}) {
            const Problem problem = compile(test::randomProject(4, shape));
            SearchOptions options{.iterations = 15, .seed = 9, .threads = 2};
            const Schedule first = solve(problem, options).schedule;
            QVERIFY(solve(problem, options).schedule == first);
            options.seed = 10;
            QVERIFY(shape.blocks < 100 || solve(problem, options).schedule != first);
        }
    }

    void stopsWithTheBestPlanSoFar() {
        const Project project = test::randomProject(2, {30, 6, 5});
        for (const int stopAt : {0, 1, 7}) {
            std::stop_source stop;
            SearchProgress last;
            const auto observer = [&](const SearchProgress& progress) {
                QVERIFY(!last.schedule || progress.best.makespan <= last.best.makespan);
                last = progress;
                if (progress.iteration == stopAt)
                    stop.request_stop();
            };
            const PlanPtr plan = optimize(project, {.seconds = 3600, .threads = 2}, {stop.get_token(), observer});
            QCOMPARE(last.iteration, stopAt);
            QVERIFY(plan->score.makespan <= last.best.makespan);
        }
    }

    void neverLosesTheStartingPlan() {
        const Problem problem = compile(test::randomProject(6, {15, 5, 4}));
        const SearchResult good = solve(problem, {.iterations = 60, .threads = 1});
        const SearchControl control{.start = std::make_shared<Schedule>(good.schedule)};
        QVERIFY(solve(problem, {.iterations = 1, .seed = 2, .threads = 1}, control).score.makespan <=
                good.score.makespan);
    }

    void endsEarlyWhenNothingIsLeftToGain() {
        const SearchOptions anHour{.seconds = 3600};
        for (const test::LineShape& shape : {test::LineShape{0, 3}, {1, 4}, {9, 1, 2, 0, false}}) {
            const SearchResult result = solve(compile(test::randomProject(1, shape)), anHour);
            QVERIFY(result.optimal);
            QCOMPARE(result.iterations, 0);
        }
        // The bound is met only after a search: the short first visit goes first, and the second station never waits.
        const Project line{
            .stations = {{.id = "A"}, {.id = "B"}},
            .blocks = {{.id = "1", .hours = {{"A", 4}, {"B", 5}}}, {.id = "2", .hours = {{"A", 1}, {"B", 5}}}}};
        const PlanPtr plan = optimize(line, anHour);
        QVERIFY(plan->origin.optimal);
        QCOMPARE(plan->score.makespan, 11 * 60);

        Problem pinned = compile(test::randomProject(1, {.everyRule = false}));
        for (int block = 0; block < pinned.blockCount(); ++block) {
            pinned.blocks[block].firstPosition = pinned.blocks[block].lastPosition = block;
            for (int station = 0; station < pinned.stationCount(); ++station)
                pinned.blocks[block].work[station].pinnedTeam = pinned.stations[station].teams.front();
        }
        QVERIFY(solve(pinned, anHour).iterations <= 50);
    }
};

PANELPLAN_TEST(HybridTest);
#include "hybrid_test.moc"
