#include "core/engine/support/random.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/workspace_edits.h"
#include "core/project/layout.h"
#include "core/whatif/differences.h"
#include "tests/support/errors.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

/// Four stations, the last three in the branches A and B. The last has an outage in each, and B is named everywhere.
Project lineWithBranches() {
    const QStringList both{"A", "B"};
    const QList<Window> outages{{.from = 1.0, .to = 2.0, .lane = "A"}, {.from = 3.0, .to = 4.0, .lane = "B"}};
    return {.stations = {{.id = "S1"},
                         {.id = "S2", .lanes = both, .waiting = 1},
                         {.id = "S3", .lanes = both},
                         {.id = "S4", .outages = outages, .lanes = both}},
            .teams = {{.id = "T", .lanes = {"B"}}},
            .blocks = {{.id = "X", .attributes = {{"Width", 22.0}}, .lanes = {"B"}}},
            .rules = {{.id = "R", .kind = Rule::Kind::Lane, .where = BlockFilter{"Width", {}, 21}, .lanes = {"B"}}}};
}

/// The lanes of each station; of the last one's outages; and of the team, the block and the rule.
QString lanesIn(const Project& project) {
    QStringList stations;
    for (const Station& station : project.stations)
        stations.append(station.lanes.isEmpty() ? "-" : station.lanes.join(""));
    QStringList outages;
    for (const Window& outage : project.stations.last().outages)
        outages.append(QString::number(std::get<double>(outage.from)) + outage.lane);
    return stations.join(' ') + "; " + outages.join(' ') + "; " + project.teams[0].lanes.join("") + ' ' +
           project.blocks[0].lanes.join("") + ' ' + project.rules[0].lanes.join("");
}

QString afterSetting(const LanesByStation& lanes) {
    Project project = lineWithBranches();
    setLanes(project, lanes);
    return lanesIn(project);
}

} // namespace

class LaneEditsTest : public QObject {
    Q_OBJECT
private slots:
    void referencesFollowTheLanes() {
        const Project line = lineWithBranches();
        QCOMPARE(afterSetting(withLaneCount(line, 1, 3, 3)), "- ABC ABC ABC; 1A 3B; B B B");
        QCOMPARE(afterSetting(withLaneCount(line, 0, 3, 2)), "AB AB AB AB; 1A 3B; B B B");
        QCOMPARE(afterSetting(withLaneCount(line, 0, 0, 2)), "CD AB AB AB; 1A 3B; B B B");
        QCOMPARE(afterSetting(withLaneCount(line, 2, 2, 1)), "- AB - CD; 1C 3D; BD BD BD");
        QCOMPARE(afterSetting(withLaneCount(line, 1, 3, 1)), "- - - -; 1;   ");
        QCOMPARE(afterSetting(withoutLane(line, "A")), "- - - -; 3;   ");
    }

    void aTypedChangeHoldsForTheWholeBranch() {
        const Project line = lineWithBranches();
        QCOMPARE(afterSetting(withTypedLanes(line, {{2, {"A", "N"}}})), "- AN AN AN; 1A 3N; N N N");
        QCOMPARE(afterSetting(withTypedLanes(line, {{2, {"B", "A", "C"}}})), "- BAC BAC BAC; 1A 3B; B B B");
        QCOMPARE(afterSetting(withTypedLanes(line, {{3, {}}})), "- AB AB -; 1; B B B");
        QCOMPARE(afterSetting(withTypedLanes(line, {{0, {"A", "B"}}})), "AB AB AB AB; 1A 3B; B B B");
    }

    void noChangeOfLanesLeavesAReferenceDangling() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Project project = test::randomRealProject(seed, {.blocks = 4, .stations = 6});
            Random random(seed);
            for (int step = 0; step < 5; ++step) {
                const int first = random.below(6);
                const int count = random.between(1, 4);
                setLanes(project, withLaneCount(project, first, random.between(first, 5), count));
                QCOMPARE(project.stations[first].lanes.size(), count > 1 ? count : 0);
                for (const Finding& finding : validate(project)) {
                    QVERIFY2(finding.severity == Finding::Severity::Warning || finding.message.contains("No lane at"),
                             qUtf8Printable(finding.message));
                }
            }
        }
    }

    void lanesGoWithTheirLastStation() {
        Project project = lineWithBranches();
        removeRecords(project, Section::Stations, {0, 2});
        QCOMPARE(lanesIn(project), "AB AB; 1A 3B; B B B");
        QCOMPARE(project.stations[0].waiting, 0);
        project = lineWithBranches();
        removeRecords(project, Section::Stations, {1, 2, 3});
        QCOMPARE(lanesIn(project), "-; ;   ");
    }

    void renamesReachPlansAndScenarios() {
        const auto plan = std::make_shared<const Plan>(Plan{.project = lineWithBranches()});
        Workspace workspace{
            .project = plan->project, .plan = plan, .baseline = plan, .scenarios = {{.project = plan->project}}};
        setLanes(workspace, withTypedLanes(workspace.project, {{1, {"A", "N"}}}));
        renameAttribute(workspace, "Width", "Breadth");
        QCOMPARE(workspace.project.rules[0].where->attribute, "Breadth");
        QCOMPARE(workspace.project.blocks[0].attributes.keys(), QStringList{"Breadth"});
        QVERIFY(workspace.plan->project == workspace.project);
        QVERIFY(workspace.scenarios[0].project == workspace.project);
        QCOMPARE(workspace.baseline, workspace.plan);
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { renameAttribute(workspace, "Hull", "Breadth"); }),
                                  "already|Breadth");
    }

    void scenariosNameWhatTheyChange() {
        const Project base = loadWorkspace(test::dataPath("version2/every-key.panelplan")).project;
        Project changed = base;
        changed.stations[1] = {.id = "S2", .lanes = {"C", "D"}, .waiting = kUnlimitedPlaces};
        changed.teams[0].days.remove("2027-03-23");
        changed.blocks[0].priority = 1;
        changed.blocks[0].attributes["Type"] = QString("side");
        changed.rules[0].lanes = QStringList{"A"};
        changed.rules[1].most = 60;
        changed.rules[2].off = true;
        changed.calendar->days["2027-04-03"] = {{"07:00", "12:00"}};
        QCOMPARE(differencesFrom(base, changed, 9).join('\n'),
                 "Station S2: lanes none → C / D; waiting places 2 → unlimited; needs a team\n"
                 "Team Day: 2027-03-23 as usual\n"
                 "Block P: priority 2.5 → 1; Type deck → side\n"
                 "Rule “Wide panels”: was “Blocks with Width 21–30 take lane B”\n"
                 "Rule “At most 60 Seams enter a day (Saturday 24, 2027-03-23: 30)”: limit 56 → 60\n"
                 "Rule “Blocks with the same Pair enter together”: switched off\n"
                 "Calendar: 2027-04-03 07:00-12:00");
    }
};

PANELPLAN_TEST(LaneEditsTest);
#include "lane_edits_test.moc"
