#include "core/engine/check/checker.h"
#include "core/engine/search/steady/steady_teams.h"
#include "core/engine/timing/hold_back.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class SteadyTeamsTest : public QObject {
    Q_OBJECT

    /// Two teams that can do everything, and six blocks that take an hour at each of two stations.
    static Project evenLine() {
        Project project{.stations = {{.id = "S1"}, {.id = "S2"}}};
        for (const char* team : {"A", "B"})
            project.teams.append({.id = team, .efficiency = {{"S1", 1}, {"S2", 1}}});
        for (int block = 0; block < 6; ++block)
            project.blocks.append({.id = QString::number(block), .hours = {{"S1", 1}, {"S2", 1}}});
        return project;
    }

    /// Each team follows its block down the line.
    static Schedule walking(const Problem& problem) {
        return timedFor(problem, {.order = {0, 1, 2, 3, 4, 5}, .teams = {0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1}},
                        Objective::Makespan);
    }

private slots:
    void teamsStayAtTheirStationsWhereThatCostsNothing() {
        const Problem problem = compile(evenLine());
        QCOMPARE(stationChangesOf(walking(problem)), 10);
        const Schedule steady = withSteadyTeams(problem, walking(problem), Objective::Makespan);
        QCOMPARE(stationChangesOf(steady), 0);
        QCOMPARE(scoreOf(problem, steady).makespan, 7 * 60);
        QCOMPARE(stationChangesOf(solve(problem, {.iterations = 2, .threads = 1}).schedule), 0);
    }

    void aPlanThatIsHeldStaysUnlessABetterOneIsFound() {
        const Problem problem = compile(evenLine());
        const auto held = std::make_shared<const Schedule>(walking(problem));
        QVERIFY(solve(problem, {.iterations = 2, .threads = 1}, {.start = held}).schedule == *held);
    }

    void withoutTimeNothingChanges() {
        const Problem problem = compile(evenLine());
        QVERIFY(withSteadyTeams(problem, walking(problem), Objective::Makespan, 0.0) == walking(problem));
        QCOMPARE(secondsForSteadyTeams(problem, 0), 0.0);
    }

    void everyRuleHoldsAndNoFigureGetsWorse() {
        int before = 0;
        int after = 0;
        for (int seed = 0; seed < 150; ++seed) {
            const test::LineShape shape{.blocks = 10, .stations = 4, .teams = 5};
            const Problem problem =
                compile(seed % 2 == 0 ? test::randomProject(seed, shape) : test::randomRealProject(seed, shape));
            const auto objective = static_cast<Objective>(seed % 3);
            const Schedule given = timedFor(problem, dispatchOf(scheduleAsEntered(problem)), objective);
            const Schedule steady = withSteadyTeams(problem, given, objective);
            QVERIFY(faultsOf(problem, steady).empty());
            QVERIFY(steady == withSteadyTeams(problem, given, objective));
            QVERIFY(steady.order == given.order);
            QVERIFY(std::ranges::equal(steady.visits, given.visits, {}, &Visit::lane, &Visit::lane));
            const Score old = scoreOf(problem, given);
            const Score score = scoreOf(problem, steady);
            QVERIFY(score.makespan <= old.makespan && score.tardiness <= old.tardiness);
            QVERIFY(!isBetter(old, score, objective));
            QVERIFY(steady == given || stationChangesOf(steady) < stationChangesOf(given));
            before += stationChangesOf(given);
            after += stationChangesOf(steady);
        }
        QVERIFY2(after < 0.9 * before, qPrintable(QString("%1 of %2").arg(after).arg(before)));
    }
};

PANELPLAN_TEST(SteadyTeamsTest);
#include "steady_teams_test.moc"
