#include "core/base/error.h"
#include "core/engine/timing/dispatcher.h"
#include "core/explain/stock_history.h"
#include "core/formats/project_file/progress_json.h"
#include "core/plan/broken_rules.h"
#include "core/plan/release.h"
#include "core/replan/changes.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"
#include "core/replan/retiming.h"
#include "core/replan/stability.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QTest>

using namespace panelplan;

namespace {

const SearchOptions kShortSearch{.iterations = 5, .population = 8, .threads = 1};

Workspace releasedAt(const Project& project, double now) {
    const PlanPtr plan = test::planAsEntered(project);
    return {.project = project, .plan = plan, .baseline = plan, .progress = {.now = now}};
}

/// Blocks P, Q, R and S with 2 h at each of two stations and no teams: P starts at 0, Q at 2 and so on.
Project evenLine() {
    Project project{.stations = {{.id = "S1"}, {.id = "S2"}}};
    for (const char* id : {"P", "Q", "R", "S"})
        project.blocks.append({.id = id, .hours = {{"S1", 2}, {"S2", 2}}});
    return project;
}

/// As in "B 3 5 9": the team, then arrival, start and end in hours.
QString visitText(const PlanPtr& plan, const QString& block, int station) {
    const Visit& visit = plan->schedule.at(indexOfId(plan->project.blocks, block), station);
    return QStringLiteral("%1 %2 %3 %4")
        .arg(visit.team == kNoTeam ? "-" : plan->project.teams[visit.team].id)
        .arg(toHours(visit.arrive))
        .arg(toHours(visit.start))
        .arg(toHours(visit.end));
}

QString orderText(const PlanPtr& plan) {
    QString text;
    for (const int block : plan->schedule.order)
        text += plan->project.blocks[block].id;
    return text;
}

QString refusalOf(const std::function<void()>& attempt) {
    try {
        attempt();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

Changes changesIn(const Workspace& workspace, const PlanPtr& plan) {
    return changesOf(*plan, baselineOf(*workspace.baseline, plan->project));
}

} // namespace

class ReplanTest : public QObject {
    Q_OBJECT

private slots:
    void aLineIsUnderWayOnceThereIsNews() {
        Workspace workspace = releasedAt(test::exampleProject(), 0);
        QVERIFY(!isUnderWay(workspace));
        workspace.progress.now = 1.0;
        QVERIFY(isUnderWay(workspace));
        withdrawPlan(workspace);
        QVERIFY(!isUnderWay(workspace));
    }

    void workUnderWayPausesForAnOutage() {
        Workspace workspace = releasedAt(test::exampleProject(), 6);
        workspace.project.stations[1].outages.append({6.0, 8.5});
        const PlanPtr plan = replan(workspace, kShortSearch);
        QCOMPARE(visitText(plan, "X", 1), "B 3 5 11.5");
        QCOMPARE(visitText(plan, "Y", 1), "B 11.5 12.5 16.5");
    }

    void anOutageInThePastPutsOffWhatWasOnlyAssumed() {
        Workspace workspace = releasedAt(evenLine(), 4.5);
        workspace.project.stations[0].outages.append({1.0, 4.0});
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "P", 0), "- 0 0 5");
        QCOMPARE(visitText(plan, "Q", 0), "- 5 5 7");
    }

    void anotherTeamTakesOverTheHoursToGo() {
        Workspace workspace = releasedAt(test::exampleProject(), 7);
        workspace.project.teams[1].absences.append({7.0, 40.0});
        const PlanPtr paused = carryOn(workspace);
        QCOMPARE(visitText(paused, "X", 1), "B 3 5 42");
        QCOMPARE(hoursToGo(*paused, 0, 1), 2.5);
        handOver(workspace.progress, *paused, 0, 1, "A");
        const PlanPtr plan = replan(workspace, kShortSearch);
        QCOMPARE(visitText(plan, "X", 1), "A 3 5 9.5");
        QCOMPARE(visitText(plan, "Y", 1), "A 9.5 10.5 15.5");
    }

    void aBusyTeamFinishesItsOwnJobBeforeItTakesOver() {
        Project project = test::exampleProject();
        project.parts[0].stock = project.parts[0].capacity.emplace(9);
        Workspace workspace = releasedAt(project, 4);
        workspace.progress.actuals.append({.block = "X", .station = "S2", .hoursToGo = 3, .handedTo = "A"});
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "Y", 0), "A 3 3 5");
        QCOMPARE(visitText(plan, "X", 1), "A 3 3 8");
    }

    void recordsPushOrCutWhatIsAssumed_data() {
        QTest::addColumn<double>("now");
        QTest::addColumn<Actual>("actual");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, double now, const Actual& actual, const char* firstStation) {
            QTest::newRow(name) << now << actual << firstStation;
        };
        row("late end", 3.5, {.block = "P", .station = "S1", .end = 3.0}, "P 0-3, Q 3-5, R 5-7, S 7-9");
        row("early end", 1.5, {.block = "P", .station = "S1", .end = 1.0}, "P 0-1, Q 1.5-3.5, R 3.5-5.5, S 5.5-7.5");
        row("hours to go", 3, {.block = "P", .station = "S1", .hoursToGo = 1}, "P 0-4, Q 4-6, R 6-8, S 8-10");
        row("not started", 3, {.block = "Q", .station = "S1", .notStarted = true}, "P 0-2, Q 3-5, R 5-7, S 7-9");
        row("early start", 2, {.block = "Q", .station = "S1", .start = 1.5}, "P 0-1.5, Q 1.5-3.5, R 4-6, S 6-8");
        row("start at now", 1.5, {.block = "Q", .station = "S1", .start = 1.5},
            "P 0-1.5, Q 1.5-3.5, R 3.5-5.5, S 5.5-7.5");
        row("jumped the queue", 3, {.block = "S", .station = "S1", .start = 2.0}, "P 0-2, S 2-4, Q 4-6, R 6-8");
        row("very late", 6, {.block = "Q", .station = "S1", .start = 5.0}, "P 0-2, Q 5-7, R 7-9, S 9-11");
    }

    void recordsPushOrCutWhatIsAssumed() {
        QFETCH(double, now);
        QFETCH(Actual, actual);
        QFETCH(QString, expected);
        Workspace workspace = releasedAt(evenLine(), now);
        workspace.progress.actuals << actual;
        const PlanPtr plan = carryOn(workspace);
        QStringList firstStation;
        for (const int block : plan->schedule.order) {
            const Visit& visit = plan->schedule.at(block, 0);
            firstStation << QStringLiteral("%1 %2-%3")
                                .arg(plan->project.blocks[block].id)
                                .arg(toHours(visit.start))
                                .arg(toHours(visit.end));
        }
        QCOMPARE(firstStation.join(", "), expected);
    }

    void hoursToGoStayTrueWhenNowMovesOn() {
        Workspace workspace = releasedAt(evenLine(), 3);
        workspace.progress.actuals.append({.block = "P", .station = "S1", .hoursToGo = 2});
        moveNow(workspace.progress, 4.0);
        QCOMPARE(visitText(carryOn(workspace), "P", 0), "- 0 0 5");
    }

    void editedHoursDoNotRewriteFinishedWork() {
        Workspace workspace = releasedAt(evenLine(), 3);
        for (Block& block : workspace.project.blocks)
            block.hours["S1"] = 5;
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "P", 0), "- 0 0 2");
        QCOMPARE(visitText(plan, "Q", 0), "- 2 2 7");
    }

    void contradictionsAreNamed_data() {
        QTest::addColumn<QList<Actual>>("actuals");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QList<Actual>& actuals, const char* expected) {
            QTest::newRow(name) << actuals << expected;
        };
        row("end before start", {{"X", "S1", 2.0, 1.0}},
            "Work on X at S1 started at 2 h. Work on X at S1 ended at 1 h. Both cannot be true.");
        row("two stations at once", {{"X", "S1", 0.0, 4.0}, {"X", "S2", 3.0}},
            "Work on X at S1 ended at 4 h. Work on X at S2 started at 3 h.");
        row("two blocks at once", {{"X", "S1", 0.0, 4.0}, {"Y", "S1", 3.0, 5.0}},
            "Work on X at S1 ended at 4 h. Work on Y at S1 started at 3 h.");
        row("one team twice", {{"X", "S2", 3.0, 6.0, "A"}, {"Y", "S1", 4.0, 5.0, "A"}},
            "Team A cannot work on X at S2 and on Y at S1 at once");
        row("in the future", {{"X", "S2", 5.0, 8.0}}, "Work on X at S2 ended at 8 h. That is later than now (7 h).");
        row("handed to a stranger", {{.block = "X", .station = "S1", .hoursToGo = 1, .handedTo = "B"}},
            "X at S1 is under way without a team that is qualified there.");
        row("skipped", {{.block = "X", .station = "S1", .notStarted = true}, {"X", "S2", 5.0}},
            "Work on X at S1 had not started at 7 h. Work on X at S2 started at 5 h.");
        row("half a hand-over", {{.block = "X", .station = "S2", .handedTo = "A"}}, "its hours to go are missing");
        row("twice", {{"X", "S1", 0.0}, {"X", "S1", 1.0}}, "X at S1 is recorded twice.");
    }

    void contradictionsAreNamed() {
        QFETCH(QList<Actual>, actuals);
        QFETCH(QString, expected);
        Workspace workspace = releasedAt(test::exampleProject(), 7);
        workspace.progress.actuals = actuals;
        const QString refusal = refusalOf([&] { return replan(workspace, kShortSearch); });
        QVERIFY2(refusal.contains(expected), qPrintable(refusal));
    }

    void aWaitingBlockHasTakenItsPartsOnce() {
        Workspace workspace = releasedAt(test::exampleProject(), 4);
        QCOMPARE(visitText(carryOn(workspace), "X", 1), "B 3 5 9");
        workspace.progress.lateParts.append({"Frame", 4.0, 10.0});
        QCOMPARE(visitText(carryOn(workspace), "X", 1), "B 3 11 15");
    }

    void aCountReplacesTheComputedStock() {
        Workspace workspace = releasedAt(test::exampleProject(), 8.5);
        countStock(workspace.progress, "Frame", 0);
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "Y", 1), "B 9 11.5 15.5");
        QCOMPARE(bufferHistory(*plan, 0).withdrawals.back().ready, 690);
    }

    void theStockInHandIsUsedWhilePartsAreLate() {
        Project project = evenLine();
        project.parts.append({.id = "Frame", .station = "S1", .rate = 1, .capacity = 5, .stock = 5});
        for (Block& block : project.blocks)
            block.parts["Frame"] = 2;
        Workspace workspace = releasedAt(project, 1);
        workspace.progress.lateParts.append({"Frame", 1.0, 20.0});
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "R", 0), "- 4 4 6");
        QCOMPARE(visitText(plan, "S", 0), "- 6 22 24");
        QCOMPARE(replan(workspace, kShortSearch)->score.makespan, 26 * 60);
    }

    void aVisitOfZeroHoursAtNowIsStillOpen() {
        Project project = evenLine();
        project.blocks[1].hours.remove("S1");
        Workspace workspace = releasedAt(project, 2);
        workspace.project.blocks[3].position = 2;
        QCOMPARE(orderText(carryOn(workspace)), "PSQR");
        workspace.progress.now = toHours(121);
        QCOMPARE(orderText(carryOn(workspace)), "PQRS");
    }

    void aRushBlockEntersNextAndMovesPinsBack() {
        Project project = evenLine();
        project.blocks[2].position = 3;
        Workspace workspace = releasedAt(project, 3);
        workspace.progress.frozenHours = 100;
        addNextBlock(workspace, {.id = "N", .hours = {{"S1", 1}, {"S2", 1}}});
        QCOMPARE(workspace.project.blocks[2].position, 4);
        QCOMPARE(orderText(replan(workspace, kShortSearch)), "PQNRS");
    }

    void aPinThatThePastRulesOutIsVoidAndNoted() {
        Workspace workspace = releasedAt(evenLine(), 3);
        workspace.project.blocks[3].position = 1;
        const QStringList notes = changesIn(workspace, carryOn(workspace)).notes;
        QCOMPARE(notes, {"S is pinned to position 1, which the past has ruled out. It is at position 4."});
    }

    void aPinThatCanNoLongerBeMetIsNamed() {
        Workspace workspace = releasedAt(evenLine(), 3);
        workspace.project.blocks[3].position = 3;
        workspace.project.blocks[3].after << "R";
        QVERIFY(refusalOf([&] { return carryOn(workspace); }).contains("Move or remove a pin"));
    }

    void blocksAndStationsMayComeAndGo() {
        Workspace workspace = releasedAt(evenLine(), 3);
        workspace.project.blocks.removeAt(2);
        workspace.project.stations.insert(1, {.id = "New"});
        for (Block& block : workspace.project.blocks)
            block.hours["New"] = 1;
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(visitText(plan, "P", 2), "- 2 2 4");
        QCOMPARE(visitText(plan, "S", 1), "- 6 6 7");
        QCOMPARE(changesIn(workspace, plan).notes, {"No longer in the project: R."});
    }

    void replanningAfterTheEndChangesNothing() {
        const Workspace workspace = releasedAt(test::exampleProject(), 50);
        const PlanPtr plan = replan(workspace, {});
        QVERIFY(plan->schedule == workspace.baseline->schedule);
        QVERIFY(plan->origin.optimal);
    }

    void theFrozenPeriodAndChangeLittleCalmThePlan() {
        Workspace workspace = releasedAt(test::randomProject(3, {.blocks = 14, .teams = 5, .everyRule = false}), 10);
        const Schedule& old = workspace.baseline->schedule;
        const auto farthestMove = [&](const PlanPtr& plan) {
            int farthest = 0;
            for (const Changes::Move& move : changesIn(workspace, plan).moved)
                farthest = std::max(farthest, std::abs(move.position - *move.oldPosition));
            return farthest;
        };
        QVERIFY(farthestMove(replan(workspace, kShortSearch)) > kFewPlaces);

        workspace.progress.frozenHours = 40;
        const PlanPtr frozen = replan(workspace, kShortSearch);
        for (const Changes::Move& move : changesIn(workspace, frozen).moved) {
            QVERIFY(old.at(move.block, 0).arrive >= 50 * 60 || move.position == move.oldPosition);
            for (const int station : move.restaffed)
                QVERIFY(old.at(move.block, station).start >= 50 * 60);
        }

        workspace.progress = {.now = 10.0, .changeLittle = true};
        const PlanPtr calm = replan(workspace, kShortSearch);
        QVERIFY(farthestMove(calm) <= kFewPlaces);
        QVERIFY(dispatchOf(calm->schedule).teams == dispatchOf(old).teams);
        QVERIFY(calm->score.makespan < workspace.baseline->score.makespan);
    }

    void aFrozenJobIsNotTiedToATeamThatIsAway() {
        Workspace workspace = releasedAt(test::exampleProject(), 9.5);
        workspace.project.teams[1].absences.append({9.5, 80.0});
        workspace.progress.frozenHours = 8;
        QCOMPARE(visitText(replan(workspace, kShortSearch), "Y", 1), "A 9 10 15");
    }

    void theObserverSeesWholePlans() {
        const Workspace workspace = releasedAt(test::randomProject(5, {.blocks = 12}), 30);
        std::optional<SearchProgress> last;
        const PlanPtr plan = replan(workspace, kShortSearch, {.observer = [&](const auto& seen) { last = seen; }});
        QVERIFY(last);
        QVERIFY(last->best == plan->score);
        QVERIFY(replanPreview(workspace, *last->schedule, {})->schedule == plan->schedule);
    }

    void changesNameWhatMovedWhatIsLateAndWhoNeedsASheet() {
        Project project = test::exampleProject();
        project.blocks[1].due = 15.0;
        Workspace workspace = releasedAt(project, 6);
        QVERIFY(changesIn(workspace, carryOn(workspace)).sheets.empty());
        workspace.project.stations[1].outages.append({6.0, 8.0});
        const Changes changes = changesIn(workspace, carryOn(workspace));
        QCOMPARE(changes.moved.size(), 2U);
        QCOMPARE(changes.moved[1].finish - changes.moved[1].oldFinish, 120);
        QCOMPARE(changes.late.size(), 1U);
        QCOMPARE(std::tuple(changes.late[0].block, changes.late[0].by, changes.late[0].oldBy), std::tuple(1, 60, 0));
        QCOMPARE(changes.sheets.size(), 1U);
        QCOMPARE(std::pair(changes.sheets[0].owner, changes.sheets[0].changedJobs), std::pair(1, 2));
    }

    void aHandMoveLeavesThePastAlone() {
        const PlanPtr plan = carryOn(releasedAt(evenLine(), 3));
        const std::vector<int> teams = dispatchOf(plan->schedule).teams;
        const PlanPtr moved = retimed(*plan, std::vector{0, 1, 3, 2}, teams);
        QCOMPARE(visitText(moved, "S", 0), "- 4 4 6");
        QVERIFY(moved->origin.editedByHand);
        QCOMPARE(refusalOf([&] { return retimed(*plan, std::vector{0, 2, 1, 3}, teams); }),
                 "Q has already entered the line.");

        const PlanPtr staffed = carryOn(releasedAt(test::exampleProject(), 6));
        const std::vector order{0, 1};
        QCOMPARE(visitText(retimed(*staffed, order, std::vector{0, 1, 0, 0}), "Y", 1), "A 9 10 15");
        QCOMPARE(refusalOf([&] { return retimed(*staffed, order, std::vector{0, 0, 0, 1}); }),
                 "Work on X at S2 has already begun.");
        QVERIFY(refusalOf([&] {
                    return retimed(*test::examplePlan(), order, std::vector{1, 1, 0, 1});
                }).contains("not qualified"));
    }

    void theCheckerHoldsAPlanToItsRecords() {
        const PlanPtr plan = test::examplePlan();
        const auto faults = [&](const Progress& progress, const Project& project) {
            return refusalOf([&] { return makePlan(project, plan->schedule, {}, progress); });
        };
        Project broken = plan->project;
        broken.stations[1].outages.append({6.0, 7.0});
        QVERIFY(faults({.now = 6.0}, broken).contains("X at S2 lasts 180 min, not 240."));
        QVERIFY(faults({.now = 6.0, .actuals = {{"X", "S1", 0.5}}}, plan->project).contains("differs from what"));
        QVERIFY(faults({.now = 6.0, .lateParts = {{"Frame", 6.0, 9.0}}}, plan->project).contains("Y at S2 starts"));
        QVERIFY(faults({.now = 8.0, .counts = {{"Frame", 8.0, 0}}}, plan->project).contains("Y at S2 starts"));
    }

    void progressIsStoredWithItsUnknownKeys() {
        const Progress progress{.now = QString("2027-03-23T10:00"),
                                .actuals = {{"X", "S1", 1.0, 2.0, "A", true, 1.5, "B", 3.0, {{"by", "foreman"}}}},
                                .counts = {{"Frame", 3.0, 4}},
                                .lateParts = {{"Frame", 3.0, 9.0}},
                                .frozenHours = 8,
                                .changeLittle = true,
                                .unknown = {{"note", 1}}};
        QCOMPARE(progressFromJson(progressToJson(progress)), progress);
        const QJsonObject wrong{{"actuals", QJsonArray{QJsonObject{{"hours_to_go", "two"}}}}};
        QVERIFY(refusalOf([&] { std::ignore = progressFromJson(wrong); }).contains("hours_to_go"));
    }
};

PANELPLAN_TEST(ReplanTest);
#include "replan_test.moc"
