#include "core/base/error.h"
#include "core/engine/bounds/lower_bound.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/timetable.h"
#include "core/explain/waits.h"
#include "core/plan/buffers.h"
#include "core/project/validation.h"
#include "tests/support/exhaustive.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class TimingTest : public QObject {
    Q_OBJECT

    static QString faultOf(const Project& project, const Schedule& schedule) {
        try {
            return makePlan(project, schedule, {}) ? QString() : QString("no plan");
        } catch (const Error& error) {
            return error.message();
        }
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

    void checkerNamesEachBrokenRule() {
        const Schedule valid = test::examplePlan()->schedule;
        const auto faultAfter = [&](const std::function<void(Project&, Schedule&)>& spoil) {
            Project project = test::exampleProject();
            Schedule schedule = valid;
            spoil(project, schedule);
            return faultOf(project, schedule);
        };
        QCOMPARE(faultAfter([](auto&, auto&) {}), QString());
        QVERIFY(faultAfter([](auto&, auto& s) { s.order = {0, 0}; }).contains("exactly once"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.order = {1, 0}; }).contains("Y must come after X"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).leave = 500; }).contains("at another time"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).arrive = 100; }).contains("before X has left"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(0, 0).team = 1; }).contains("qualified"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).end = 290; }).contains("110 min, not 120"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.parts[0].capacity = 1; }).contains("before its parts"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.blocks[1].release = 4.0; }).contains("release"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.blocks[0].teams["S2"] = "A"; }).contains("pinned to team A"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.teams[1].absences << Window{8.0, 9.0}; }).contains("absent"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.stations[0].outages << Window{1.0, 2.0}; }).contains("service"));
        QVERIFY(faultAfter([](auto& p, auto& s) {
                    p.teams[1].efficiency["S1"] = 1;
                    s.at(1, 0) = {1, 180, 290, 410, 540};
                }).contains("at once"));
    }

    void timesRandomOrdersValidly() {
        for (int seed = 0; seed < 150; ++seed) {
            const Project project = test::randomProject(seed, {1 + seed % 12, 1 + seed % 5, seed % 4, seed % 3});
            const Problem problem = compile(project);
            std::vector<int> order = scheduleAsEntered(problem).order;
            Random(seed).shuffle(order);
            Timetable timetable(problem);
            const Schedule first = timetable.firstComeFirstServed(OrderRules(problem).repaired(order));
            QCOMPARE(faultOf(project, first), QString());
            QVERIFY(timetable.follow(dispatchOf(first)) == first);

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

    void findsAnAllowedOrderExactlyWhenThereIsOne() {
        int impossible = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            Problem problem;
            problem.blocks.resize(5);
            for (int block = 0; block < 5; ++block) {
                Problem::Block& rules = problem.blocks[block];
                if (block > 0 && random.chance(0.4))
                    rules.after.push_back(random.below(block));
                if (random.chance(0.4)) {
                    rules.firstPosition = random.below(5);
                    rules.lastPosition = rules.firstPosition + random.below(3);
                }
            }
            const auto obeys = [&](const std::vector<int>& order) {
                return std::ranges::all_of(order, [&](int block) {
                    const auto place = [&](int which) { return std::ranges::find(order, which) - order.begin(); };
                    const Problem::Block& rules = problem.blocks[block];
                    return place(block) >= rules.firstPosition && place(block) <= rules.lastPosition &&
                           (rules.after.empty() || place(rules.after.front()) < place(block));
                });
            };
            const OrderRules rules(problem);
            std::vector<int> order{0, 1, 2, 3, 4};
            bool exists = false;
            do {
                exists = exists || obeys(order);
                QCOMPARE(rules.allows(order), obeys(order));
                QVERIFY(rules.unplaceableBlock() || obeys(rules.repaired(order)));
            } while (std::ranges::next_permutation(order).found);
            QCOMPARE(!rules.unplaceableBlock(), exists);
            impossible += exists ? 0 : 1;
        }
        QVERIFY(impossible > 20);
    }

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
};

PANELPLAN_TEST(TimingTest);
#include "timetable_test.moc"
