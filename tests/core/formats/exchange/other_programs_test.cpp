#include "core/formats/exchange/mspdi.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/exchange/schedule_ids.h"
#include "core/formats/exchange/workbook_export.h"
#include "core/formats/project_file/project_file.h"
#include "core/formats/sheets/sheets.h"
#include "core/replan/replan.h"
#include "tests/support/branching_line.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

using namespace panelplan;

/// Plans on their way to other programs, and back from a spreadsheet.
class OtherProgramsTest : public QObject {
    Q_OBJECT

    static Project faultProject(const QString& name) {
        return loadWorkspace(test::dataPath("faults/" + name + ".panelplan")).project;
    }

    /// What stands between the tags of each such element.
    static QStringList contentsOf(const QString& xml, const QString& name) {
        const QRegularExpression element(QString("<%1>(.*?)</%1>").arg(name),
                                         QRegularExpression::DotMatchesEverythingOption);
        QStringList contents;
        for (const QRegularExpressionMatch& match : element.globalMatch(xml))
            contents << match.captured(1);
        return contents;
    }

    static QString xmlOf(const PlanPtr& plan) { return QString::fromUtf8(planMspdi(*plan)); }

    static QStringList workbookColumn(const PlanPtr& plan, int sheet, const QString& title) {
        const auto rows = parseSheets(planWorkbook(*plan), {}).sheets.at(sheet).rows;
        int column = 0;
        while (column < kMaxAttributes && rows[0].at(column).text != title)
            ++column;
        QStringList texts;
        for (qsizetype row = 1; row < rows.size(); ++row)
            texts << rows[row].at(column).text;
        return texts;
    }

private slots:
    void aBlockWithoutWorkAtTheLastStationEndsAtTheClosing() {
        const PlanPtr plan = test::planAsEntered(faultProject("more/last-station-empty"));
        QCOMPARE(parseSheets(planWorkbook(*plan), {}).sheets[1].rows[1].at(3).text, "2027-03-05 17:00");
        QCOMPARE(contentsOf(xmlOf(plan), "Finish"), QStringList(4, "2027-03-05T17:00:00"));
    }

    void exportsShowLanesQueuesAndRules() {
        const PlanPtr plan = test::planAsEntered(test::branchingLine());
        QVERIFY(contentsOf(xmlOf(plan), "Name").contains("Z: Weld, lane B"));
        QCOMPARE(workbookColumn(plan, 0, "Lane").mid(3, 3), QStringList({"", "B", ""}));
        QCOMPARE(workbookColumn(plan, 0, "Queued (h)").at(8), "4");
        QCOMPARE(workbookColumn(plan, 1, "Pair"), QStringList({"P1", "", "P1", ""}));
        QCOMPARE(workbookColumn(plan, 3, "Block"), QStringList("Z"));
        QCOMPARE(workbookColumn(plan, 4, "Entering"), QStringList({"12", "4"}));
    }

    void exportsTellWorkFromPauses() {
        const PlanPtr plan = test::planAsEntered(test::lineWithABreak());
        QCOMPARE(contentsOf(xmlOf(plan), "Duration").last(), "PT5H0M0S");
        QCOMPARE(contentsOf(xmlOf(plan), "Work"), QStringList(3, "PT3H0M0S"));
        QCOMPARE(workbookColumn(plan, 0, "Work (h)"), QStringList("3"));
        QCOMPARE(workbookColumn(plan, 0, "Paused off shift (h)"), QStringList("2"));
    }

    void mspdiLinksBlocksAndHoldsActualWork() {
        const Project project = faultProject("more/three-blocks");
        const PlanPtr released = test::planAsEntered(project);
        QVERIFY(!xmlOf(released).contains("ActualStart"));
        const Workspace running{.project = project, .baseline = released, .progress = {.now = 5.0}};
        const QStringList tasks = contentsOf(xmlOf(carryOn(running)), "Task");
        QCOMPARE(contentsOf(tasks[4], "PredecessorUID"), contentsOf(tasks[1], "UID"));
        QCOMPARE(contentsOf(tasks[7], "PredecessorUID"), contentsOf(tasks[4], "UID"));
        PANELPLAN_VERIFY_MENTIONS(tasks[1],
                                  "A: Fit|<PercentComplete>100<|<ActualWork>PT4H|<ActualFinish>2027-03-01T12");
        PANELPLAN_VERIFY_MENTIONS(tasks[2], "A: Weld|<PercentComplete>25<|<ActualWork>PT1H|<RemainingWork>PT3H");
        QVERIFY(!tasks[2].contains("ActualFinish") && !tasks[5].contains("ActualStart"));
    }

    void mspdiKeepsTheLimitsOfItsSchema() {
        Project project = faultProject("window/six-periods");
        project.calendar->days["2027-03-06"] = {{"08:00", "11:00"}};
        const QString xml = xmlOf(test::planAsEntered(project));
        QCOMPARE(contentsOf(xml, "CurrencyCode").size(), 1);
        QCOMPARE(contentsOf(contentsOf(xml, "WeekDay")[1], "ToTime"),
                 (QStringList{"12:00:00", "15:00:00", "17:00:00", "20:00:00", "22:00:00"}));
        // The duration spans the break that was filled, so that the finish stays.
        PANELPLAN_VERIFY_MENTIONS(contentsOf(xml, "Task")[1], "<Duration>PT9H10M|<Work>PT9H0M");
        PANELPLAN_VERIFY_MENTIONS(contentsOf(xml, "Exception")[0], "2027-03-06T00:00:00|11:00:00");
    }

    void idsComeBackWhereOnlyOneFits() {
        const Project project{
            .stations = {{"1.10"}}, .teams = {{"01"}, {"001"}}, .blocks = {{"1E5"}, {"3-4"}, {"ab 1"}, {"007"}}};
        QList<ScheduleRow> rows{{"1.00E+05", "1,1"}, {"04-Mar", "1.1"}, {"AB1", "1.10"}, {"007", "1.1"}, {"7", "gone"}};
        QCOMPARE(restoreIds(rows, project).size(), 2);
        QStringList jobs;
        for (const ScheduleRow& row : std::as_const(rows))
            jobs << row.block + u'@' + row.station;
        QCOMPARE(jobs.join(u'|'), "1E5@1.10|3-4@1.10|ab 1@1.10|007@1.10|7@gone");
        rows = {{.block = "007", .station = "1.10", .team = "1", .number = 2}};
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return restoreIds(rows, project); }), "Row 2|\"1\"|001, 01");
    }

    void rowsInAnyOrderGiveTheSameBaseline() {
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            const PlanPtr plan = test::planAsEntered(test::randomProject(seed));
            QList<ScheduleRow> rows = parseScheduleRows("Week 9\n\n" + scheduleCsv(*plan, {u'|', u','}).mid(3));
            QCOMPARE(baselineOf(rows, plan->project).notes, QStringList());
            std::ranges::reverse(rows);
            rows.append({.block = "Total", .end = 99'999});
            QCOMPARE(baselineOf(rows, plan->project).makespan, plan->score.makespan);
            QVERIFY(baselineOf(rows, plan->project).schedule == plan->schedule);
        }
    }

    void aStationMayBeNewOrGone() {
        Project project = test::exampleProject();
        project.stations[0].id = "New";
        project.blocks[0].hours["New"] = 2;
        const Baseline baseline = baselineOf(parseScheduleRows(scheduleCsv(*test::examplePlan())), project);
        QCOMPARE(baseline.schedule.at(0, 0).end, baseline.schedule.at(0, 1).arrive);
        PANELPLAN_VERIFY_MENTIONS(baseline.notes.join(u'\n'), "left out: S1|no time: New");
    }
};

PANELPLAN_TEST(OtherProgramsTest);
#include "other_programs_test.moc"
