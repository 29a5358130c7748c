#include "core/formats/project_file/format_version.h"
#include "core/formats/project_file/project_file.h"
#include "core/importing/actuals_table.h"
#include "core/project/layout.h"
#include "core/replan/changes.h"
#include "core/replan/replan.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

const SearchOptions kFewRounds{.iterations = 5, .population = 8, .threads = 1};

/// P, Q, R and S take 1 h at S1, 4 h in a bay at S2, and 1 h at S3. As entered, P has bay A from 1 h, Q has B from 2 h,
/// R has A from 5 h and S has B from 6 h.
Project twoBays() {
    Project project{.stations = {{"S1"}, {.id = "S2", .lanes = {"A", "B"}}, {"S3"}}};
    for (const char* id : {"P", "Q", "R", "S"})
        project.blocks.append({.id = id, .hours = {{"S1", 1}, {"S2", 4}, {"S3", 1}}});
    return project;
}

Workspace followed(const Project& project, double now, const QList<Actual>& actuals = {}) {
    const PlanPtr plan = planAsEntered(project);
    return {.project = project, .plan = plan, .baseline = plan, .progress = {.now = now, .actuals = actuals}};
}

/// As in "A 1 1 5 5": the lane, then arrival, start, end and leaving in hours.
QString stayText(const PlanPtr& plan, const QString& block, int station) {
    const Visit& visit = plan->schedule.at(indexOfId(plan->project.blocks, block), station);
    QStringList words{laneId(plan->project, station, visit.lane)};
    for (const Minutes time : {visit.arrive, visit.start, visit.end, visit.leave})
        words << QString::number(toHours(time));
    return words.join(u' ').trimmed();
}

} // namespace

class RealLineReplanTest : public QObject {
    Q_OBJECT

private slots:
    void aLaneThatBreaksDownKeepsItsBlockAndLosesTheOthers() {
        Workspace workspace = followed(twoBays(), 3);
        workspace.project.stations[1].outages = {{3.0, 30.0, "A"}};
        QCOMPARE(stayText(carryOn(workspace), "R", 1), "A 32 32 36 36");
        for (const bool changeLittle : {false, true}) {
            workspace.progress.changeLittle = changeLittle;
            const PlanPtr plan = replan(workspace, kFewRounds);
            QCOMPARE(stayText(plan, "P", 1), "A 1 1 32 32");
            QCOMPARE(stayText(plan, "R", 1).front(), u'B');
            QCOMPARE(plan->score.makespan, 33 * 60);
        }
    }

    void anotherLaneNeedsANewSheet() {
        const Workspace workspace = followed(twoBays(), 0.5);
        Schedule swapped = workspace.baseline->schedule;
        for (const int block : swapped.order)
            swapped.at(block, 1).lane ^= 1;
        const Changes changes = changesOf(*makePlan(workspace.project, swapped, {}, workspace.progress),
                                          baselineOf(*workspace.baseline, workspace.project));
        QCOMPARE(changes.moved.size(), 4);
        QCOMPARE(changes.moved[0].rerouted, std::vector{1});
        QCOMPARE(changes.sheets.size(), 1);
        QCOMPARE(changes.sheets[0].changedJobs, 4);
    }

    void aRecordShowsThatABlockOvertook() {
        const PlanPtr plan = carryOn(
            followed(twoBays(), 7.5,
                     {{.block = "P", .station = "S2", .hoursToGo = 3}, {"Q", "S3", 6.0, 7.0}, {"R", "S2", 6.0}}));
        QCOMPARE(stayText(plan, "Q", 2), "6 6 7 7");
        QCOMPARE(stayText(plan, "P", 1), "A 1 1 10.5 10.5");
        // Bay A was taken, so the records need not name the lane.
        QCOMPARE(stayText(plan, "R", 1).left(8), "B 6 6 10");
    }

    void aBlockIsRecordedInAWaitingPlace() {
        Project project = twoBays();
        project.stations[1].waiting = 1;
        Workspace workspace = followed(project, 2.5, {{.block = "Q", .station = "S2", .waiting = true}});
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(stayText(plan, "Q", 0), "1 1 2 2");
        QCOMPARE(stayText(plan, "Q", 1), "B 2.5 2.5 6.5 6.5");
        workspace.project.stations[1].waiting = 0;
        QCOMPARE(errorOf([&] { return carryOn(workspace); }).section(u'\n', 1),
                 "Q is waiting in front of S2, which has no waiting place.");
    }

    void aWaitingPlaceThatIsGoneLeavesThePastAlone() {
        Project project = twoBays();
        project.stations[1].waiting = 1;
        Workspace workspace = followed(project, 6.5);
        workspace.project.stations[1].waiting = 0;
        QCOMPARE(stayText(carryOn(workspace), "R", 0), "2 2 3 3");
        QCOMPARE(stayText(carryOn(workspace), "R", 1), "A 5 5 9 9");
    }

    void lanesAreMatchedById() {
        Workspace workspace = followed(twoBays(), 2.5);
        QStringList& lanes = workspace.project.stations[1].lanes;
        lanes = {"C", "B", "A"};
        QCOMPARE(stayText(replan(workspace, kFewRounds), "P", 1), "A 1 1 5 5");
        lanes = {"A", "Renamed"};
        QCOMPARE(stayText(carryOn(workspace), "Q", 1), "Renamed 2 2 6 6");
        lanes.clear();
        PANELPLAN_VERIFY_MENTIONS(errorOf([&] { return carryOn(workspace); }), "Q took lane B at S2|outage");
        workspace.progress.now = 1.5;
        QCOMPARE(stayText(carryOn(workspace), "Q", 1), "5 5 9 9");
    }

    void blocksThatHaveEnteredCountTowardTheRules() {
        Workspace workspace = followed(twoBays(), 1.5);
        Project& project = workspace.project;
        project.rules = {{.id = "pairs", .kind = Rule::Kind::Together, .attribute = "Pair"}};
        project.blocks[1].attributes["Pair"] = project.blocks[3].attributes["Pair"] = 1.0;
        QCOMPARE(replan(workspace, kFewRounds)->schedule.order, (std::vector{0, 1, 3, 2}));
        // The past alone has overfilled the first day.
        project.rules = {{.id = "one a day", .most = 1}};
        const PlanPtr plan = carryOn(workspace);
        QCOMPARE(stayText(plan, "Q", 0), "1 1 2 2");
        QCOMPARE(stayText(plan, "R", 0), "24 24 25 25");
    }

    void recordsInTwoLanesOfASectionAreNamed() {
        Project project = twoBays();
        project.stations[2].lanes = {"B", "A"};
        const Workspace workspace = followed(
            project, 7, {{.block = "P", .station = "S2", .lane = "A"}, {.block = "P", .station = "S3", .lane = "B"}});
        PANELPLAN_VERIFY_MENTIONS(errorOf([&] { return carryOn(workspace); }), "P is recorded in lane A|S3 in lane B");
    }

    void lanesAndWaitingPlacesAreImportedAndSaved() {
        Workspace workspace = followed(twoBays(), 3);
        workspace.project.stations[1].waiting = 1;
        const auto read = [&](const QByteArray& rows) {
            return readActuals(parseSheets("block,station,start,lane,waiting\n" + rows, "actuals.csv"),
                               workspace.project, workspace.progress);
        };
        PANELPLAN_VERIFY_MENTIONS(read("P,S2,1,C,\n").errors.value(0).text, "no such lane");
        const Progress progress = read("P,S1,0,B,\nP,S2,1,b,no\nQ,S2,,,yes\n").progress;
        QCOMPARE(progress.actuals, (QList<Actual>{{"P", "S1", 0.0},
                                                  {.block = "P", .station = "S2", .start = 1.0, .lane = "B"},
                                                  {.block = "Q", .station = "S2", .asOf = 3.0, .waiting = true}}));
        const Workspace plain{.project = exampleProject(), .progress = progress};
        QCOMPARE(formatVersionFor(plain), 2);
        QCOMPARE(parseWorkspace(workspaceBytes(plain)).progress, progress);
    }
};

PANELPLAN_TEST(RealLineReplanTest);
#include "real_line_replan_test.moc"
