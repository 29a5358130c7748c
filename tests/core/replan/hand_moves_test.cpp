#include "core/engine/support/random.h"
#include "core/replan/hand_moves.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

Project freeLine() {
    return randomProject(5, {.blocks = 5, .everyRule = false});
}

/// X, Y and Z take 1 h at S1, and 4 h in one of two bays at S2. Team B works in bay B alone.
Project lineWithBays() {
    Project project{.stations = {{"S1"}, {.id = "S2", .lanes = {"A", "B"}}},
                    .teams = {{.id = "T", .efficiency = {{"S1", 1}}},
                              {.id = "A", .efficiency = {{"S2", 1}}, .lanes = {"A"}},
                              {.id = "B", .efficiency = {{"S2", 1}}, .lanes = {"B"}}}};
    for (const char* id : {"X", "Y", "Z"})
        project.blocks.append({.id = id, .hours = {{"S1", 1}, {"S2", 4}}});
    return project;
}

} // namespace

class HandMovesTest : public QObject {
    Q_OBJECT

private slots:
    void aMoveKeepsTheStaffing() {
        const PlanPtr plan = planAsEntered(freeLine());
        const PlanPtr moved = withBlockAt(*plan, 0, 3);
        QCOMPARE(moved->schedule.order, (std::vector{1, 2, 3, 0, 4}));
        QVERIFY(moved->origin.editedByHand);
        QVERIFY(std::ranges::equal(moved->schedule.visits, plan->schedule.visits, {}, &Visit::team, &Visit::team));
    }

    void pinnedBlocksKeepTheirPlaces() {
        Project project = freeLine();
        project.blocks[2].position = 3;
        const PlanPtr plan = planAsEntered(project);
        QCOMPARE(withBlockAt(*plan, 4, 0)->schedule.order, (std::vector{4, 0, 2, 1, 3}));
        QCOMPARE(errorOf([&] { return withBlockAt(*plan, 2, 0); }), "B103 is pinned to place 3.");
        QCOMPARE(errorOf([&] { return withBlockAt(*plan, 0, 2); }), "B103 is pinned to place 3.");
    }

    void refusalsGiveTheReason() {
        const PlanPtr plan = examplePlan();
        QCOMPARE(errorOf([&] { return withBlockAt(*plan, 1, 0); }), "Y must come after X.");
        QCOMPARE(errorOf([&] { return withJobGivenTo(*plan, 0, 0, 1); }), "Team B is not qualified for S1.");
        PANELPLAN_VERIFY_MENTIONS(errorOf([&] { return withJobGivenTo(*withTeamPinned(*plan, 1, 1, true), 1, 1, 0); }),
                                  "Y|S2|pinned|B");
    }

    void thePastStays() {
        const PlanPtr base = planAsEntered(freeLine());
        const double justStarted = toHours(base->schedule.at(1, 0).start + 1);
        const PlanPtr plan = makePlan(base->project, base->schedule, base->origin, Progress{.now = justStarted});
        PANELPLAN_VERIFY_MENTIONS(errorOf([&] { return withBlockAt(*plan, 4, 1); }), "B102|already");
        const PlanPtr moved = withBlockAt(*plan, 4, 2);
        QCOMPARE(moved->schedule.order, (std::vector{0, 1, 4, 2, 3}));
        QCOMPARE(moved->schedule.at(1, 0).start, plan->schedule.at(1, 0).start);
        QCOMPARE(withAllPinnedUpTo(*moved, 4)->now, plan->now);
    }

    void theOutcomeComparesFinishAndLateness() {
        Project project = exampleProject();
        project.blocks[1].due = 14.0;
        const PlanPtr plan = planAsEntered(project);
        const PlanPtr slower = withJobGivenTo(*plan, 1, 1, 0);
        QCOMPARE(outcomeLines(*plan, *slower, Objective::Makespan),
                 QStringList({"Finish 15 h, 1 h later", "1 h more lateness"}));
        QCOMPARE(outcomeLines(*slower, *plan, Objective::Tardiness),
                 QStringList({"1 h less lateness", "Finish 14 h, 1 h sooner"}));
        QCOMPARE(outcomeLines(*plan, *plan, Objective::Makespan), QStringList("Finish 14 h, unchanged"));
    }

    void aBlockChangesItsLaneAndTakesATeamThatWorksThere() {
        const PlanPtr plan = planAsEntered(lineWithBays());
        QCOMPARE(plan->schedule.at(2, 1), (Visit{1, 300, 300, 540, 540, 0}));
        QCOMPARE(withBlockInLane(*plan, 2, 1, 1)->schedule.at(2, 1), (Visit{2, 360, 360, 600, 600, 1}));
        QCOMPARE(withJobGivenTo(*plan, 2, 1, 2)->schedule, withBlockInLane(*plan, 2, 1, 1)->schedule);
        QCOMPARE(withBlockAt(*plan, 1, 0)->schedule.at(1, 1).lane, 1);
    }

    void rulesAndThePastKeepABlockFromALane() {
        Project project = lineWithBays();
        project.blocks[2].lanes = {"A"};
        project.blocks[1].teams = {{"S2", "B"}};
        const PlanPtr plan = planAsEntered(project);
        QCOMPARE(errorOf([&] { return withBlockInLane(*plan, 2, 1, 1); }), "Z may not take lane B.");
        QCOMPARE(errorOf([&] { return withJobGivenTo(*plan, 2, 1, 2); }), "Team B works in no lane that Z may take.");
        QCOMPARE(errorOf([&] { return withBlockInLane(*plan, 1, 1, 0); }),
                 "No team that may work on Y works in lane A.");
        const PlanPtr running = makePlan(project, plan->schedule, {}, Progress{.now = 1.5});
        QCOMPARE(errorOf([&] { return withBlockInLane(*running, 0, 1, 1); }), "X has already taken lane A.");
    }

    void aJustInTimePlanIsHeldBackAgain() {
        Project project = lineWithBays();
        for (Block& block : project.blocks)
            block.due = 30.0;
        project.blocks[2].due = 40.0;
        const PlanPtr early = planAsEntered(project);
        const PlanPtr plan = makePlan(project, early->schedule, {.objective = Objective::JustInTime});
        const PlanPtr moved = withBlockInLane(*plan, 2, 1, 1);
        QCOMPARE(moved->schedule.at(2, 0).arrive, 35 * 60);
        QCOMPARE(outcomeLines(*plan, *moved, Objective::JustInTime),
                 QStringList({"Lateness unchanged", "80 h less earliness", "Finish 40 h, 31 h later"}));
    }

    void theOutcomeNamesBreachesAndWeightedLateness() {
        Project project = lineWithBays();
        project.rules = {{.id = "pairs", .kind = Rule::Kind::Together, .attribute = "Pair"}};
        project.blocks[0].attributes["Pair"] = project.blocks[1].attributes["Pair"] = 1.0;
        project.blocks[1].due = 6.0;
        project.blocks[1].priority = 3;
        const PlanPtr plan = planAsEntered(project);
        QCOMPARE(outcomeLines(*plan, *withBlockAt(*plan, 2, 1), Objective::Tardiness).mid(0, 3),
                 QStringList({"Breaches: 1 instead of 0", "12 h more weighted lateness", "4 h more lateness"}));
    }

    void everyAllowedLaneCanBeChosenOnRealLines() {
        for (int seed = 0; seed < 60; ++seed) {
            const PlanPtr plan = planAsEntered(randomRealProject(seed));
            const int block = seed % plan->problem.blockCount();
            for (int station = 0; station < plan->problem.stationCount(); ++station) {
                for (int lane = 0; lane < plan->problem.stations[station].lanes; ++lane) {
                    if (hasLane(plan->problem.lanesFor(block, station), lane))
                        QCOMPARE(withBlockInLane(*plan, block, station, lane)->schedule.at(block, station).lane, lane);
                }
            }
        }
    }

    void aMoveToTheSamePlaceNeverHarms() {
        for (int seed = 0; seed < 30; ++seed) {
            const PlanPtr plan = planAsEntered(randomProject(seed, {.everyRule = false}));
            QVERIFY(withBlockAt(*plan, 2, 2)->score.makespan <= plan->score.makespan);
        }
    }

    void randomMovesAreMadeOrRefusedByName() {
        int made = 0;
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            PlanPtr plan = planAsEntered(randomProject(seed));
            for (int round = 0; round < 10; ++round) {
                const int block = random.below(8);
                const int position = random.below(8);
                const QString refusal = errorOf([&] { return plan = withBlockAt(*plan, block, position); });
                if (refusal.isEmpty())
                    QCOMPARE(plan->schedule.order[position], block);
                else
                    QVERIFY2(refusal.contains("pinned") || refusal.contains("must come after"), qPrintable(refusal));
                made += refusal.isEmpty() ? 1 : 0;
            }
        }
        QVERIFY(made > 100);
    }

    void pinsChangeTheProjectAlone() {
        const PlanPtr plan = withBlockAt(*planAsEntered(freeLine()), 4, 0);
        const PlanPtr pinned = withAllPinnedUpTo(*plan, 0);
        QCOMPARE(pinned->schedule, plan->schedule);
        QCOMPARE(pinned->project.blocks[4].position, 1);
        QCOMPARE(pinned->project.blocks[0].position, 2);
        QCOMPARE(pinned->project.blocks[0].teams.size(), 4);
        QVERIFY(!pinned->project.blocks[1].position);
        QVERIFY(!withPlacePinned(*pinned, 0, false)->project.blocks[0].position);
        QVERIFY(withoutPins(*pinned)->project == plan->project);
    }

    void unpinningWithdrawsTheProof() {
        const PlanPtr base = withAllPinnedUpTo(*planAsEntered(freeLine()), 4);
        const PlanPtr proven =
            makePlan(base->project, base->schedule, {.lowerBound = base->score.makespan, .optimal = true});
        const PlanPtr freed = withoutPins(*proven);
        QVERIFY(!freed->origin.optimal);
        QVERIFY(freed->origin.lowerBound < freed->score.makespan);
    }
};

PANELPLAN_TEST(HandMovesTest);
#include "hand_moves_test.moc"
