#include "core/engine/support/random.h"
#include "core/replan/hand_moves.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

Project freeLine() {
    return randomProject(5, {.blocks = 5, .everyRule = false});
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
        QCOMPARE(outcomeLines(*plan, *slower), QStringList({"Finish 15 h, 1 h later", "1 h more lateness"}));
        QCOMPARE(outcomeLines(*slower, *plan), QStringList({"Finish 14 h, 1 h sooner", "1 h less lateness"}));
        QCOMPARE(outcomeLines(*plan, *plan), QStringList("Finish 14 h, unchanged"));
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
