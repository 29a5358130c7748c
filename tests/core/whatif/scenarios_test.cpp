#include "core/whatif/differences.h"
#include "core/whatif/scenario_comparison.h"
#include "core/whatif/scenarios.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

namespace panelplan {
namespace {

using namespace test;

/// The cells of the row with this caption, a star behind those that stand out.
QStringList cellsOf(const FigureTable& table, const QString& caption) {
    QStringList cells;
    for (const auto& row : table.rows) {
        for (int column = 1; row.front().text == caption && column < row.size(); ++column)
            cells << row[column].text + (row[column].standsOut ? "*" : "");
    }
    return cells;
}

Workspace exampleWithScenario(const std::function<void(Project&)>& change, Project project = exampleProject()) {
    Workspace workspace{.project = project, .plan = planAsEntered(project)};
    change(project);
    addScenario(workspace, {"Idea", project, planAsEntered(project)});
    return workspace;
}

void stockUp(Project& project) {
    project.parts[0].capacity = project.parts[0].stock = 7;
}

} // namespace

class ScenariosTest : public QObject {
    Q_OBJECT

private slots:
    void breachesAndWeightedLatenessAreComparedWhereTheyApply() {
        const FigureTable plain = resultTable(compareVersions(exampleWithScenario(stockUp)));
        for (const char* caption : {"Breaches", "Weighted lateness", "Earliness in all"})
            QCOMPARE(cellsOf(plain, caption), QStringList());
        const FigureTable table = resultTable(compareVersions(exampleWithScenario([](Project& project) {
            project.blocks[0].attributes["Heavy"] = project.blocks[1].attributes["Heavy"] = 1.0;
            project.rules = {{.id = "apart",
                              .kind = Rule::Kind::Spacing,
                              .where = BlockFilter{.attribute = "Heavy", .min = 1},
                              .most = 1,
                              .of = 2}};
            project.blocks[0].due.reset();
            project.blocks[1].due = 10.0;
            project.blocks[1].priority = 3;
        })));
        QCOMPARE(cellsOf(table, "Breaches"), (QStringList{"0*", "1"}));
        QCOMPARE(cellsOf(table, "Weighted lateness").value(1), "12.0 h");
    }

    void namesAreNeverTwinsOrEmpty() {
        Workspace workspace;
        for (const char* name : {"A", " A\n", "", "Main data"})
            addScenario(workspace, {name});
        renameScenario(workspace, 0, "A");
        QCOMPARE(resultTable(compareVersions(workspace)).headers,
                 (QStringList{"", "Main data", "A", "A (2)", "Scenario", "Main data (2)"}));
    }

    void adoptingKeepsWhatItReplaces() {
        const Workspace before = exampleWithScenario(stockUp);
        Workspace after = before;
        adoptScenario(after, 0);
        QCOMPARE(after.project, before.scenarios[0].project);
        QCOMPARE(after.plan, before.scenarios[0].plan);
        QCOMPARE(after.scenarios, (QList<Scenario>{{"Before “Idea”", before.project, before.plan}}));
    }

    void comparesResults() {
        Project project = exampleProject();
        project.blocks[1].due = 12.0;
        Workspace workspace = exampleWithScenario(stockUp, project);
        addScenario(workspace, {"Unplanned", project});
        const QList<VersionFigures> versions = compareVersions(workspace);
        const FigureTable table = resultTable(versions);
        QCOMPARE(cellsOf(table, "Finish"), (QStringList{"14.0 h", "11.0 h*", "No plan yet"}));
        QCOMPARE(cellsOf(table, "Against the main data"), (QStringList{"", "3.0 h sooner", ""}));
        QCOMPARE(cellsOf(table, "Late blocks"), (QStringList{"1", "0*", ""}));
        QCOMPARE(cellsOf(table, "Waiting for parts"), (QStringList{"3.0 h", "0.0 h*", ""}));
        QCOMPARE(cellsOf(table, "Blocked"), (QStringList{"4.0 h", "2.0 h*", ""}));
        QCOMPARE(cellsOf(table, "Changes to the data"),
                 (QStringList{"", "Part Frame: capacity 2 → 7; stock 0 → 7", "none"}));
        QCOMPARE(cellsOf(loadTable(versions), "Team B"), (QStringList{"57 %", "73 %", ""}));
    }

    void aPlanThatIsOutOfDateWinsNothing() {
        Workspace workspace = exampleWithScenario(stockUp);
        workspace.scenarios[0].project.blocks[0].hours["S1"] = 30;
        const FigureTable table = resultTable(compareVersions(workspace));
        QCOMPARE(cellsOf(table, "Finish"), (QStringList{"14.0 h", "11.0 h, out of date"}));
        QCOMPARE(cellsOf(table, "Against the main data"), (QStringList{"", ""}));
    }

    void anotherCalendarIsComparedOnTheWallClock() {
        Project project = exampleProject();
        project.calendar = Calendar{.start = "2027-03-22T08:00"};
        project.calendar->shifts.fill({{"08:00", "16:00"}});
        const auto addShift = [](Project& changed) { changed.calendar->shifts.fill({{"08:00", "23:00"}}); };
        const FigureTable table = resultTable(compareVersions(exampleWithScenario(addShift, project)));
        // Monday 22:00 instead of Tuesday 14:00.
        QCOMPARE(cellsOf(table, "Against the main data").last(), "0.7 calendar days sooner");
        QVERIFY(cellsOf(table, "Finish date").last().endsWith('*'));
    }

    void listsDifferencesByRecord() {
        const Project base = balancedLine();
        Project changed = base;
        changed.stations[0].outages = {{1.0, 2.0}};
        changed.teams[0].efficiency["S2"] = 0.8;
        changed.blocks[0].id = "Rush";
        changed.blocks.swapItemsAt(1, 2);
        QCOMPARE(differencesFrom(base, changed, 9),
                 (QStringList{"Station S1: outages", "Team T1: efficiency at S2 0 → 0.8", "Block Rush: added",
                              "Block B1: removed", "Blocks in another order"}));
        QCOMPARE(differencesFrom(base, changed, 2), (QStringList{"Station S1: outages", "… and 4 more"}));
        QCOMPARE(differencesFrom(base, base, 9), QStringList());
    }

    void aScenarioOfARunningLineSharesItsPast() {
        const Workspace workspace = runningWorkspace(balancedLine(), {.now = 5.0});
        Scenario faster{"Faster", workspace.project};
        for (Team& team : faster.project.teams)
            team.efficiency.first() = 2;
        faster.plan = planAsEntered(faster.project);
        QVERIFY(!isCurrent(faster.plan, faster.project, workspace));
        faster.plan = optimizeVersion(faster, workspace, {.iterations = 1});
        QVERIFY(isCurrent(faster.plan, faster.project, workspace));
        QCOMPARE(faster.plan->schedule.at(0, 1).end, 4 * 60);
        QVERIFY(faster.plan->score.makespan < workspace.plan->score.makespan);
    }
};

PANELPLAN_TEST(ScenariosTest);

} // namespace panelplan

#include "scenarios_test.moc"
