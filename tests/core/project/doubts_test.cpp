#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

using namespace panelplan;

class DoubtsTest : public QObject {
    Q_OBJECT

    static Project tackingLine() {
        Project project{.stations = {{"S1", "Tacking"}}, .teams = {{"T1", "Fitters", {{"S1", 1}}}}};
        for (const char* id : {"A", "B", "C"})
            project.blocks.append({.id = id, .hours = {{"S1", 4}}});
        return project;
    }

    static void verifyOneWarning(const Project& project, const Place& place, const QString& words) {
        const QList<Finding> findings = validate(project);
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings[0].severity, Finding::Severity::Warning);
        QCOMPARE(findings[0].place, place);
        PANELPLAN_VERIFY_MENTIONS(findings[0].message, words);
    }

private slots:
    void anEfficiencyInPerCent() {
        Project project = tackingLine();
        project.teams[0].efficiency["S1"] = 3;
        QVERIFY(validate(project).isEmpty());
        project.teams[0].efficiency["S1"] = 100;
        verifyOneWarning(project, {Section::Teams, 0, Field::Efficiency, "S1"}, "Fitters|Tacking|100 times|enter 1.");
    }

    void aJobFarLongerThanTheOthers() {
        Project project = tackingLine();
        project.blocks[1].hours["S1"] = 40;
        QVERIFY(validate(project).isEmpty());
        project.blocks[1].hours["S1"] = 400;
        verifyOneWarning(project, {Section::Blocks, 1, Field::Hours, "S1"},
                         "Block B, hours at Tacking|400 h|usual 4 h");
    }

    void noHoursAtAll() {
        Project project = tackingLine();
        project.blocks[2].hours["S1"] = 0;
        verifyOneWarning(project, {Section::Blocks, 2, Field::Hours, "S1"}, "Block C has no hours");
        project.blocks[0].hours.clear();
        project.blocks[1].hours.clear();
        verifyOneWarning(project, {Section::Blocks, 0, Field::Hours, "S1"}, "No block has hours");
    }

    void aJobLongerThanTheGapsBetweenDailyOutages() {
        Project project = loadWorkspace(test::dataPath("faults/replanning/job-longer-than-gap.panelplan")).project;
        verifyOneWarning(project, {Section::Stations, 0, Field::Outages, {}, 0}, "10 h of block W|no gap|calendar");
        QCOMPARE(test::planAsEntered(project)->score.makespan, 42 * 60 + 30);
        project.blocks[0].hours["A"] = 7.5;
        QVERIFY(validate(project).isEmpty());
    }

    void onlyWindowsOfOneLaneOrTeamMakeARoutine() {
        Project project = tackingLine();
        project.stations[0].lanes = QStringList{"L", "R"};
        project.stations[0].outages = {{1.0, 2.0, "L"}, {3.0, 4.0, "R"}, {5.0, 6.0, "L"}};
        QVERIFY(validate(project).isEmpty());
        project.teams[0].absences = {{50.0, 51.0}, {1.0, 2.0}, {3.0, 4.0}, {5.0, 6.0}};
        verifyOneWarning(project, {Section::Teams, 0, Field::Absences, {}, 1}, "Fitters|4 h of block A|shifts");
    }

    void errorsNameAColumnAsTheTableDoes() {
        Project project = tackingLine();
        project.parts = {{"P1", "Frames", "S1", 0, 1}};
        project.blocks[0].hours["S1"] = -1;
        project.blocks[1].parts["P1"] = -1;
        project.blocks[2].teams["S1"] = "T1";
        project.stations[0].outages = {{2.0, 1.0}};
        project.teams[0].efficiency.clear();
        const QString errors = test::errorOf([&] { return compile(project); });
        PANELPLAN_VERIFY_MENTIONS(errors, "hours at Tacking|pieces of Frames|Part Frames|Station Tacking|Team Fitters");
        QVERIFY2(!errors.contains("S1") && !errors.contains("P1") && !errors.contains("T1"), qPrintable(errors));
    }
};

PANELPLAN_TEST(DoubtsTest);
#include "doubts_test.moc"
