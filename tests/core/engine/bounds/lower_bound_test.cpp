#include "core/engine/bounds/lower_bound.h"
#include "core/engine/timing/dispatcher.h"
#include "core/engine/timing/hold_back.h"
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

    /// A real line, and what is left of it at some time. Without sequence rules, since a search puts breaches first.
    static std::array<Problem, 2> wholeAndRest(int seed, const test::LineShape& shape) {
        Problem whole = compile(test::randomRealProject(seed, shape));
        whole.sequenceRules.clear();
        whole.start.entered.clear();
        const Schedule plan = scheduleAsEntered(whole);
        const Minutes now = scoreOf(whole, plan).makespan * (1 + seed % 11) / 16;
        return {whole, residualOf(whole, {.now = now}, plan).problem};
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
        for (int seed = 0; seed < 200; ++seed) {
            for (const Problem& problem : wholeAndRest(seed, {3, 1 + seed % 2, seed / 2 % 3, seed / 6 % 3})) {
                const Minutes best = test::exhaustiveRealOptimum(problem, Objective::Makespan).makespan;
                const Minutes gap = best - lowerBound(problem).makespan;
                QVERIFY2(gap >= 0, QByteArray::number(seed));
                tight += gap == 0 ? 1 : 0;
            }
        }
        QVERIFY(tight > 100);
    }

    // On the longer of these lines the effort runs out with branches still open.
    void boundNeverPassesAGoodPlan() {
        for (int seed = 0; seed < 60; ++seed) {
            const test::LineShape shape{4 + seed % 17, 3 + seed % 4, seed % 5 * 2, seed % 3, seed % 7 < 3};
            for (const Problem& problem : wholeAndRest(seed, shape)) {
                const SearchResult result = solve(problem, {.iterations = 3, .threads = 1});
                QVERIFY2(result.lowerBound.makespan <= result.score.makespan, QByteArray::number(seed));
            }
        }
    }

    void boundIsTheOptimumWhereOnlyTheOrderMatters() {
        for (int seed = 0; seed < 60; ++seed) {
            const int parts = seed % 4;
            Problem problem = compile(test::randomProject(seed, {6, 2 + seed % 5, 0, parts, false}));
            problem.blocks[0].release = 60 * (seed % 40);
            std::vector<int> order{0, 1, 2, 3, 4, 5};
            Minutes best = kNever;
            do {
                best =
                    std::min(best, scoreOf(problem, timedFor(problem, {.order = order}, Objective::Makespan)).makespan);
            } while (std::ranges::next_permutation(order).found);
            const Minutes gap = best - lowerBound(problem).makespan;
            // A plan rounds each wait for parts up to a minute.
            QVERIFY2(gap >= 0 && gap <= parts * problem.blockCount(), QByteArray::number(seed));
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
