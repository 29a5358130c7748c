#include "core/engine/bounds/lower_bound.h"
#include "core/engine/problem/breaches.h"
#include "core/engine/search/general/sequencing.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "tests/support/exhaustive.h"
#include "tests/support/exhaustive_real.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class RealLinesTest : public QObject {
    Q_OBJECT

private slots:
    // The optima are CP-SAT's.
    void reachesProvenOptima_data() {
        QTest::addColumn<int>("breaches");
        QTest::addColumn<int>("makespan");
        QTest::newRow("tiny-merge") << 0 << 2430;
        QTest::newRow("tiny-twin") << 0 << 1240;
        QTest::newRow("tiny-shifts") << 0 << 3254;
        QTest::newRow("tiny-rules") << 1 << 3360;
        QTest::newRow("tiny-just-in-time") << 0 << 3360;
    }

    void reachesProvenOptima() {
        QFETCH(const int, breaches);
        QFETCH(const int, makespan);
        const Workspace workspace =
            loadWorkspace(test::dataPath(QString("cases/%1.panelplan").arg(QTest::currentDataTag())));
        const Objective objective = workspace.settings.objective;
        const Score score =
            optimize(workspace.project, {.objective = objective, .iterations = 200, .threads = 2})->score;
        QCOMPARE(score.breaches, breaches);
        QCOMPARE(score.makespan, makespan);
        if (objective == Objective::JustInTime) {
            QCOMPARE(score.tardiness, 0);
            QCOMPARE(score.earliness, 384);
        }
    }

    // A plan is only made, and only opens again, if the checker accepts it.
    void everySearchPlansEveryMixOfRules() {
        for (int seed = 0; seed < 250; ++seed) {
            const Project project = test::randomRealProject(seed, {seed % 23, 1 + seed % 7, seed / 5 % 5, seed % 4});
            const SearchOptions options{.algorithm = static_cast<Algorithm>(seed % 5),
                                        .objective = static_cast<Objective>(seed % 3),
                                        .iterations = 3,
                                        .population = 4,
                                        .threads = 1 + seed % 2};
            const PlanPtr plan = optimize(project, options);
            QVERIFY2(plan->origin.lowerBound <= plan->score.makespan, QByteArray::number(seed));
            const Workspace reopened =
                parseWorkspace(workspaceBytes({.project = project, .settings = options, .plan = plan}));
            QVERIFY2(reopened.plan, QByteArray::number(seed));
            QCOMPARE(reopened.plan->schedule, plan->schedule);
            QCOMPARE(reopened.plan->origin, plan->origin);
        }
    }

    void theTwoOraclesAgreeOnOneLane() {
        for (int seed = 0; seed < 40; ++seed) {
            const auto objective = static_cast<Objective>(seed % 2);
            const Problem problem = compile(test::randomProject(seed, {3, 2, seed % 3, seed % 2}));
            QCOMPARE(primary(test::exhaustiveRealOptimum(problem, objective), objective),
                     primary(scoreOf(problem, test::exhaustiveOptimum(problem, objective)), objective));
        }
    }

    void optimaAreFoundAndBoundsHoldOnTinyLines() {
        for (int seed = 0; seed < 120; ++seed) {
            const auto objective = static_cast<Objective>(seed % 2);
            const Problem problem = compile(test::randomRealProject(seed, {3, 2, seed % 3, seed / 3 % 3}));
            const Score optimum = test::exhaustiveRealOptimum(problem, objective);
            const Score bound = lowerBound(problem);
            QVERIFY2(bound.makespan <= optimum.makespan, QByteArray::number(seed));
            QVERIFY2(bound.weightedTardiness() <= optimum.weightedTardiness() + 1e-6, QByteArray::number(seed));
            const Score found = solve(problem, {.objective = objective, .iterations = 20, .threads = 1}).score;
            QVERIFY2(!isBetter(found, optimum, objective), QByteArray::number(seed));
            QVERIFY2(!isBetter(optimum, found, objective), QByteArray::number(seed));
        }
    }

    void breachesAreCountedAndPricedLocally() {
        Problem problem;
        problem.blocks.resize(6);
        problem.sequenceRules = {{.groups = {0, 1, 0, -1, 1, 1}},
                                 {1, Problem::SequenceRule::Kind::Spacing, {0, -1, 0, 0, -1, 0}, 1, 3}};
        problem.start.entered.resize(2);
        std::vector<int> order{0, 1, 2, 3, 4, 5};
        QCOMPARE(breachesOf(problem, order), (std::vector<Breach>{{0, 2}, {0, 4}, {1, 2}, {1, 3}, {1, 5}}));
        problem.start.entered = {{1, -1}, {0, -1}};
        QCOMPARE(breachesOf(problem, order).size(), 7);
        Random random(1);
        for (int move = 0; move < 200; ++move) {
            const int first = random.below(5);
            const Exchange exchange = drawExchange(problem, order, first, random.between(first + 1, 5), random);
            const auto offset = [&] {
                return std::ssize(breachesOf(problem, order)) - breachesAround(problem, order, first, exchange.end);
            };
            const auto before = offset();
            exchange.applyTo(order);
            QCOMPARE(offset(), before);
        }
    }

    void justInTimeHoldsABlockBackBeforeTheLine() {
        const Project project{.stations = {{.id = "S1"}, {.id = "S2"}},
                              .blocks = {{.id = "X", .hours = {{"S1", 3}, {"S2", 5}}, .due = 20.0}}};
        const PlanPtr plan = optimize(project, {.objective = Objective::JustInTime, .iterations = 1});
        QVERIFY(workspaceBytes({.project = project, .plan = plan}).contains("\"version\": 2"));
        QCOMPARE(plan->schedule.at(0, 0), (Visit{kNoTeam, 720, 720, 900, 900}));
        QCOMPARE(plan->schedule.at(0, 1), (Visit{kNoTeam, 900, 900, 1200, 1200}));
    }
};

PANELPLAN_TEST(RealLinesTest);
#include "real_lines_test.moc"
