#include "core/engine/check/checker.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"
#include "core/engine/timing/hold_back.h"
#include "core/explain/stock_history.h"
#include "core/explain/waits.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/broken_rules.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class TimetableTest : public QObject {
    Q_OBJECT

    static Dispatch randomDispatch(const Problem& problem, Random& random) {
        Dispatch dispatch{.order = scheduleAsEntered(problem).order, .turnsAreDelays = random.chance(0.7)};
        random.shuffle(dispatch.order);
        dispatch.order = OrderRules(problem).repaired(dispatch.order);
        for (int visit = 0; visit < problem.blockCount() * problem.stationCount(); ++visit) {
            dispatch.teams.push_back(random.between(kNoTeam, problem.teamCount() - 1));
            dispatch.lanes.push_back(random.between(kAnyLane, 2));
            for (std::vector<Minutes>* turns : {&dispatch.turns, &dispatch.arrivalTurns, &dispatch.queuingTurns})
                turns->push_back(random.chance(0.7) ? 0 : random.below(2000));
        }
        return dispatch;
    }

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

    void noJobBeginsOnTopOfOneThatRoundsToNothing() {
        const Problem problem =
            compile(loadWorkspace(test::dataPath("faults/replanning/zero-minute-job.panelplan")).project);
        for (const Schedule& schedule :
             {scheduleAsEntered(problem), solve(problem, {.iterations = 3, .threads = 1}).schedule}) {
            QVERIFY(faultsOf(problem, schedule).empty());
            std::vector<Visit> jobs = schedule.visits; // All are of one team.
            std::ranges::sort(jobs, {}, &Visit::start);
            QVERIFY(std::ranges::any_of(jobs, [](const Visit& job) { return job.start == job.end; }));
            for (std::size_t next = 1; next < jobs.size(); ++next)
                QVERIFY(jobs[next].start > jobs[next - 1].start && jobs[next].start >= jobs[next - 1].end);
        }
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
        problem.blocks[0].lastPosition = 0;
        problem.start = {.blocks = {{0, 1}}, .teamsFree = {60, 0}, .stores = {{.stock = 0.5, .stopped = {{0, 120}}}}};
        const std::vector<int> order{0, 1};
        const Schedule schedule = Dispatcher(problem).firstComeFirstServed(order);
        QCOMPARE(schedule.at(0, 1), (Visit{kNoTeam, 0, 0, 60, 60}));
        QCOMPARE(schedule.at(1, 0), (Visit{0, 0, 60, 180, 180}));
        QCOMPARE(schedule.at(1, 1), (Visit{1, 180, 270, 510, 510}));
    }

    void anyDecisionsGiveAValidPlanOnARealLine() {
        for (int seed = 0; seed < 1500; ++seed) {
            const Project project = test::randomRealProject(seed, {1 + seed % 14, 1 + seed % 6, seed % 5, seed % 4});
            const Problem problem = compile(project);
            Random random(seed);
            const Dispatch dispatch = randomDispatch(problem, random);
            Dispatcher dispatcher(problem);
            const Schedule first = dispatcher.follow(dispatch);
            QVERIFY2(brokenRules(project, problem, first).isEmpty(),
                     qPrintable(QString::number(seed) + brokenRules(project, problem, first).join(' ')));
            const Score score = scoreOf(problem, first);
            QVERIFY(!isBetter(score, dispatcher.score(), Objective::JustInTime));
            QVERIFY(!isBetter(dispatcher.score(), score, Objective::JustInTime));
            QVERIFY(dispatcher.repeat({}) == first);

            const Schedule held = HoldBack(problem).apply(dispatcher);
            QVERIFY2(brokenRules(project, problem, held).isEmpty(),
                     qPrintable(QString::number(seed) + brokenRules(project, problem, held).join(' ')));
            QVERIFY(!isBetter(score, scoreOf(problem, held), Objective::JustInTime));

            const Schedule& again = dispatcher.follow(dispatchOf(first));
            QCOMPARE(brokenRules(project, problem, again), QStringList());
            for (std::size_t visit = 0; visit < first.visits.size(); ++visit)
                QVERIFY2(again.visits[visit].end <= first.visits[visit].end, qPrintable(QString::number(seed)));
        }
    }

    void aCopiedStateResumesToTheSameScore() {
        for (int seed = 0; seed < 300; ++seed) {
            const Problem problem = compile(test::randomRealProject(seed, {.teams = seed % 5}));
            Random random(seed);
            const Dispatch dispatch = randomDispatch(problem, random);
            Dispatcher dispatcher(problem);
            dispatcher.follow(dispatch);
            const Score whole = dispatcher.score();
            Timetable::State state = dispatcher.startState(dispatch);
            for (int entered = 0; entered <= problem.blockCount(); ++entered) {
                state = dispatcher.advance(state, dispatch, entered);
                dispatcher.finish(state, dispatch, problem.blockCount());
                QCOMPARE(dispatcher.score().makespan, whole.makespan);
                QCOMPARE(dispatcher.score().tardiness, whole.tardiness);
            }
        }
    }
};

PANELPLAN_TEST(TimetableTest);
#include "timetable_test.moc"
