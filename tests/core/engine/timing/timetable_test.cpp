#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"
#include "core/explain/stock_history.h"
#include "core/explain/waits.h"
#include "core/plan/broken_rules.h"
#include "core/project/validation.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class TimetableTest : public QObject {
    Q_OBJECT

private slots:
    void timesTheWorkedExample() {
        const PlanPtr plan = test::examplePlan();
        const std::vector<Visit> expected{
            {0, 0, 0, 180, 180}, {1, 180, 300, 540, 540}, {0, 180, 180, 300, 540}, {1, 540, 600, 840, 840}};
        QVERIFY(plan->schedule.visits == expected);
        QCOMPARE(Waits(*plan).totals(0, 1).parts, 120);
        QCOMPARE(Waits(*plan).totals(1, 1).parts, 60);
        const BufferHistory frames = bufferHistory(*plan, 0);
        QCOMPARE(frames.levels[1].minute, 120.0);
        QCOMPARE(frames.levels[1].pieces, 2.0);
        QCOMPARE(frames.withdrawals[1].ready, 600);
    }

    void roundsAsTheRulesSay() {
        QCOMPARE(nearestMinute(1.025), 62);
        QCOMPARE(nearestMinute(0.008), 0);
        QCOMPARE(roundUpToMinute(60.0000001), 60);
        QCOMPARE(roundUpToMinute(60.00001), 61);
    }

    void timesRandomOrdersValidly() {
        for (int seed = 0; seed < 150; ++seed) {
            const Project project = test::randomProject(seed, {1 + seed % 12, 1 + seed % 5, seed % 4, seed % 3});
            const Problem problem = compile(project);
            std::vector<int> order = scheduleAsEntered(problem).order;
            Random(seed).shuffle(order);
            Dispatcher dispatcher(problem);
            const Schedule first = dispatcher.firstComeFirstServed(OrderRules(problem).repaired(order));
            QCOMPARE(brokenRules(project, problem, first), QStringList());
            QVERIFY(dispatcher.follow(dispatchOf(first)) == first);

            const PlanPtr plan = makePlan(project, first, {});
            const Waits waits(*plan);
            for (const int block : order) {
                const int station = seed % first.stationCount;
                const WaitTotals totals = waits.totals(block, station);
                QCOMPARE(totals.parts + totals.team + totals.other,
                         first.at(block, station).start - first.at(block, station).arrive);
            }
        }
    }

    void startsFromTheStartState() {
        Problem problem = compile(test::exampleProject());
        // X stands at S2 with an hour to go by team A, and no frames come for two hours.
        problem.blocks[0].work = {{}, {.hours = 1}};
        problem.blocks[0].pieces = {0};
        problem.start = {.blocks = {{0, 1}}, .teamsFree = {60, 0}, .stores = {{.stock = 0.5, .stopped = {{0, 120}}}}};
        const std::vector<int> order{0, 1};
        const Schedule schedule = Dispatcher(problem).firstComeFirstServed(order);
        QCOMPARE(schedule.at(0, 1), (Visit{kNoTeam, 0, 0, 60, 60}));
        QCOMPARE(schedule.at(1, 0), (Visit{0, 0, 60, 180, 180}));
        QCOMPARE(schedule.at(1, 1), (Visit{1, 180, 270, 510, 510}));
    }

    void aCopiedStateResumesToTheSameScore() {
        for (int seed = 0; seed < 30; ++seed) {
            const Problem problem = compile(test::randomProject(seed));
            const Schedule schedule = scheduleAsEntered(problem);
            const Dispatch dispatch = dispatchOf(schedule);
            Dispatcher dispatcher(problem);
            const Timetable::State midway = dispatcher.followUntil(dispatch, dispatch.turns[seed]);
            QVERIFY(midway.score.makespan < scoreOf(problem, schedule).makespan);
            for (int round = 0; round < 2; ++round) {
                dispatcher.resume(midway, dispatch);
                QCOMPARE(dispatcher.score(), scoreOf(problem, schedule));
            }
        }
    }
};

PANELPLAN_TEST(TimetableTest);
#include "timetable_test.moc"
