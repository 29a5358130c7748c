#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"
#include "core/replan/residual.h"
#include "core/solve/solve.h"
#include "tests/support/exhaustive.h"
#include "tests/support/exhaustive_real.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class LowerBoundTest : public QObject {
    Q_OBJECT

    /// The bound holds for plans with any number of breaches.
    static Minutes earliestFinishOf(Problem problem) {
        problem.sequenceRules.clear();
        problem.start.entered.clear();
        return test::exhaustiveRealOptimum(problem, Objective::Makespan).makespan;
    }

    static Project equalBlocks(int count, double hours) {
        Project project{.stations = {{.id = "S1"}}};
        for (int block = 0; block < count; ++block)
            project.blocks.append({.id = QString::number(block), .hours = {{"S1", hours}}});
        return project;
    }

private slots:
    void boundNeverPassesTheOptimum() {
        int tight = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const int stations = 1 + seed % 3;
            const Problem problem = compile(test::randomProject(
                seed, {stations == 3 ? 3 : 4, stations, seed / 3 % 4, seed / 12 % 3, seed % 2 == 0}));
            const Score bound = lowerBound(problem);
            const Minutes makespan = scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Makespan)).makespan;
            QVERIFY2(bound.makespan <= makespan, qPrintable(QString::number(seed)));
            QVERIFY2(bound.tardiness == 0 ||
                         bound.tardiness <=
                             scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Tardiness)).tardiness,
                     qPrintable(QString::number(seed)));
            tight += bound.makespan == makespan ? 1 : 0;
        }
        QVERIFY(tight > 40);
    }

    void boundNeverPassesTheOptimumOfARealLine() {
        int tight = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const int stations = 1 + seed % 3;
            const Problem problem =
                compile(test::randomRealProject(seed, {stations == 3 ? 3 : 4, stations, seed / 3 % 4, seed / 12 % 3}));
            const Minutes gap = earliestFinishOf(problem) - lowerBound(problem).makespan;
            QVERIFY2(gap >= 0, QByteArray::number(seed));
            tight += gap == 0 ? 1 : 0;
        }
        QVERIFY(tight > 40);
    }

    void boundNeverPassesTheOptimumOfARunningLine() {
        int tight = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const Problem whole =
                compile(test::randomRealProject(seed, {4, 2 + seed % 2, seed / 2 % 4, seed / 8 % 3, seed % 5 > 0}));
            const Schedule plan = scheduleAsEntered(whole);
            // The exhaustive search is quick once two blocks have entered.
            const Minutes from = plan.at(plan.order[1], 0).arrive;
            const Minutes now = from + (scoreOf(whole, plan).makespan - from) * (1 + seed % 7) / 12;
            const Problem rest = residualOf(whole, {.now = now}, plan).problem;
            const Minutes gap = earliestFinishOf(rest) - lowerBound(rest).makespan;
            QVERIFY2(gap >= 0, QByteArray::number(seed));
            tight += gap == 0 ? 1 : 0;
        }
        QVERIFY(tight > 40);
    }

    void boundIsTheOptimumWhereOnlyTheOrderMatters() {
        for (int seed = 0; seed < 60; ++seed) {
            const int parts = seed % 4;
            Problem problem = compile(test::randomProject(seed, {6, 2 + seed % 5, 0, parts, false}));
            problem.blocks[0].release = 60 * seed;
            const Minutes gap = earliestFinishOf(problem) - lowerBound(problem).makespan;
            // A plan rounds each wait for parts up to a minute.
            QVERIFY2(gap >= 0 && gap <= parts * problem.blockCount(), QByteArray::number(seed));
        }
    }

    // On most of these lines the effort runs out with branches still open.
    void boundNeverPassesAGoodPlan() {
        for (int seed = 0; seed < 12; ++seed) {
            const Problem problem = compile(test::randomProject(seed, {16 + seed, 5, 0, seed % 3, false}));
            const SearchResult result = solve(problem, {.iterations = 5, .threads = 1});
            QVERIFY2(result.lowerBound.makespan <= result.score.makespan, QByteArray::number(seed));
        }
    }

    void blocksOnTheLineStayAhead() {
        const Problem whole = compile(
            {.stations = {{.id = "S1"}, {.id = "S2"}},
             .blocks = {{.id = "X", .hours = {{"S1", 9}, {"S2", 1}}}, {.id = "Y", .hours = {{"S1", 1}, {"S2", 9}}}}});
        QCOMPARE(lowerBound(whole).makespan, 11 * 60);
        QCOMPARE(lowerBound(residualOf(whole, {.now = 60}, scheduleAsEntered(whole)).problem).makespan, 18 * 60);
    }

    void dailyLimitsNeedTheirDays() {
        Project project = equalBlocks(8, 2);
        project.rules = {{.id = "three a day", .kind = Rule::Kind::Daily, .most = 3.5}};
        QCOMPARE(lowerBound(compile(project)).makespan, (2 * 24 + 2 * 2) * 60);
    }

    void confinedBlocksLoadTheirLane() {
        Project project = equalBlocks(4, 2);
        project.stations[0].lanes = {"A", "B"};
        for (int block = 0; block < 3; ++block)
            project.blocks[block].lanes = {"B"};
        QCOMPARE(lowerBound(compile(project)).makespan, 3 * 2 * 60);
    }

    void teamsWorkOnlyOnShift() {
        Project project = equalBlocks(5, 2);
        project.teams = {{.id = "T", .efficiency = {{"S1", 1}}}};
        Problem problem = compile(project);
        problem.teams[0].shifts = Shifts({{0, 4 * 60}}, 0, 8 * 60);
        QCOMPARE(lowerBound(problem).makespan, (2 * 8 + 2) * 60);
    }
};

PANELPLAN_TEST(LowerBoundTest);
#include "lower_bound_test.moc"
