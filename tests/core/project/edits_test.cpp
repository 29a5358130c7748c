#include "core/base/error.h"
#include "core/plan/workspace_edits.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

namespace {

using Numbers = QMap<QString, double>;
using Pins = QMap<QString, QString>;

/// A line in which each kind of record is referred to from everywhere that it can be.
Workspace linkedLine() {
    Workspace line;
    line.project.stations = {{.id = "S1"}, {.id = "S2"}};
    line.project.teams = {{.id = "A", .efficiency = {{"S1", 1}, {"S2", 0.5}}}, {.id = "B", .efficiency = {{"S2", 2}}}};
    line.project.parts = {{.id = "Frame", .station = "S2", .rate = 1, .capacity = 2}};
    line.project.blocks = {
        {.id = "X", .hours = {{"S1", 3}, {"S2", 5}}, .parts = {{"Frame", 4}}, .teams = {{"S2", "B"}}},
        {.id = "Y", .hours = {{"S1", 2}}, .after = {"X"}}};
    line.progress.actuals = {{.block = "X", .station = "S1", .start = 0.0, .team = "A"},
                             {.block = "X", .station = "S2", .start = 3.0, .team = "B", .handedTo = "A"}};
    line.progress.counts = {{.part = "Frame", .at = 1.0, .pieces = 1}};
    line.progress.lateParts = {{.part = "Frame", .from = 1.0, .to = 2.0}};
    line.plan = std::make_shared<Plan>(Plan{.project = line.project, .progress = line.progress});
    line.baseline = line.plan;
    line.scenarios = {{.name = "What if", .project = line.project, .plan = line.plan}};
    return line;
}

} // namespace

class EditsTest : public QObject {
    Q_OBJECT

private slots:
    void referencesFollowRenames() {
        Workspace line = linkedLine();
        renameRecords(line, Section::Stations, {{1, "Weld"}});
        renameRecords(line, Section::Teams, {{0, "Red"}, {1, "Blue"}});
        renameRecords(line, Section::Parts, {{0, "Web"}});
        renameRecords(line, Section::Blocks, {{0, "Keel"}});

        const Project& project = line.project;
        QCOMPARE(project.blocks[0].hours, (Numbers{{"S1", 3}, {"Weld", 5}}));
        QCOMPARE(project.blocks[0].parts, (Numbers{{"Web", 4}}));
        QCOMPARE(project.blocks[0].teams, (Pins{{"Weld", "Blue"}}));
        QCOMPARE(project.blocks[1].after, QStringList{"Keel"});
        QCOMPARE(project.teams[1].efficiency, (Numbers{{"Weld", 2}}));
        QCOMPARE(project.parts[0].station, "Weld");
        QVERIFY(line.progress.actuals[1] ==
                (Actual{.block = "Keel", .station = "Weld", .start = 3.0, .team = "Blue", .handedTo = "Red"}));
        QCOMPARE(line.progress.counts[0].part, "Web");
        QCOMPARE(line.progress.lateParts[0].part, "Web");

        QVERIFY(line.baseline->project == project);
        QVERIFY(line.baseline->progress == line.progress);
        QVERIFY(line.plan == line.baseline);
        QVERIFY(line.scenarios[0].project == project);
        QVERIFY(line.scenarios[0].plan == line.plan);
    }

    void refusedRenameChangesNothing() {
        Workspace line = linkedLine();
        line.project.blocks[0].hours["Gone"] = 9;
        const Workspace before = line;
        for (const char* id : {"S2", "", " ", "Gone"}) {
            QVERIFY_THROWS_EXCEPTION(Error, renameRecords(line, Section::Stations, {{0, id}}));
            QVERIFY(line == before);
        }
    }

    void referencesStayWithTheOtherTwin() {
        Workspace line = linkedLine();
        line.project.blocks.append({{.id = "X"}, {.id = "X"}});
        renameRecords(line, Section::Blocks, {{2, "Z"}});
        removeRecords(line, Section::Blocks, {3});
        QCOMPARE(idsOf(line.project, Section::Blocks), (QStringList{"X", "Y", "Z"}));
        QCOMPARE(line.project.blocks[1].after, QStringList{"X"});
        QCOMPARE(line.progress.actuals.size(), 2);
    }

    void idsThatChangeRowsAreNoRenames() {
        Workspace line = linkedLine();
        const PlanPtr baseline = line.baseline;
        renameRecords(line, Section::Blocks, {{0, "Y"}, {1, "X"}});
        QCOMPARE(line.progress.actuals[0].block, "X");
        QVERIFY(line.baseline == baseline);
    }

    void removedRecordGivesWayInTheBaseline() {
        Workspace line = linkedLine();
        removeRecords(line, Section::Blocks, {0});
        renameRecords(line, Section::Blocks, {{0, "X"}});
        QCOMPARE(idsOf(line.baseline->project, Section::Blocks), (QStringList{"X~1", "X"}));
        QCOMPARE(line.baseline->project.blocks[1].after, QStringList{"X~1"});
        QCOMPARE(line.baseline->progress->actuals[0].block, "X~1");
    }

    void removingDropsReferences() {
        Workspace line = linkedLine();
        removeRecords(line, Section::Teams, {1});
        QVERIFY(line.project.blocks[0].teams.isEmpty());
        QCOMPARE(line.progress.actuals[1].team, "");
        QCOMPARE(line.progress.actuals[1].handedTo, "A");

        removeRecords(line, Section::Stations, {1});
        QCOMPARE(line.project.blocks[0].hours, (Numbers{{"S1", 3}}));
        QCOMPARE(line.project.teams[0].efficiency, (Numbers{{"S1", 1}}));
        QCOMPARE(line.project.parts[0].station, "");
        QCOMPARE(line.progress.actuals.size(), 1);

        removeRecords(line, Section::Parts, {0});
        QVERIFY(line.project.blocks[0].parts.isEmpty());
        QVERIFY(line.progress.counts.isEmpty());
        QVERIFY(line.progress.lateParts.isEmpty());

        removeRecords(line, Section::Blocks, {0});
        QVERIFY(line.project.blocks[0].after.isEmpty());
        QVERIFY(line.progress.actuals.isEmpty());
        QVERIFY(line.baseline->project == linkedLine().project);
    }

    void blocksPinnedLastStayLast() {
        Project project;
        project.blocks = {
            {.id = "A", .position = 1}, {.id = "B"}, {.id = "C", .position = 4}, {.id = "D", .position = 3}};
        removeRecords(project, Section::Blocks, {1});
        QCOMPARE(project.blocks[0].position.value(), 1);
        QCOMPARE(project.blocks[1].position.value(), 3);
        QCOMPARE(project.blocks[2].position.value(), 2);
    }

    void unknownReferencesCanBeRedirected() {
        Project project = linkedLine().project;
        project.blocks[1].hours["Typo"] = 7;
        redirectReferences(project, Section::Stations, {{"Typo", "S2"}});
        QCOMPARE(project.blocks[1].hours, (Numbers{{"S1", 2}, {"S2", 7}}));
    }

    void datesBecomeTheirWorkingHours() {
        Workspace line = linkedLine();
        line.project.calendar = Calendar{.start = "2027-03-22T08:00"};
        line.project.calendar->shifts.fill({{"08:00", "16:00"}});
        line.project.blocks[0].due = QString("2027-03-23T10:30");
        line.project.blocks[1].release = 4.25;
        line.project.teams[0].absences = {{.from = 1.0, .to = QString("2027-03-24T00:00")}};
        line.progress.now = QString("2027-03-22T12:00");
        QCOMPARE(countDates(line), 3);

        Workspace broken = line;
        broken.progress.counts[0].at = QString("soon");
        QVERIFY_THROWS_EXCEPTION(Error, convertDatesToHours(broken));
        QVERIFY(broken.project == line.project);

        convertDatesToHours(line);
        QVERIFY(line.project.blocks[0].due == Moment(10.5));
        QVERIFY(line.project.blocks[1].release == Moment(4.25));
        QVERIFY(line.project.teams[0].absences[0].to == Moment(16.0));
        QVERIFY(line.progress.now == Moment(4.0));
    }

    void freshIdsCountOn() {
        QCOMPARE(freshIds("B09", {"B11"}, 2), (QStringList{"B10", "B12"}));
        QCOMPARE(freshIds("007", {}, 1), QStringList{"008"});
        QCOMPARE(freshIds("Frame", {}, 1), QStringList{"Frame 2"});
    }
};

PANELPLAN_TEST(EditsTest);
#include "edits_test.moc"
