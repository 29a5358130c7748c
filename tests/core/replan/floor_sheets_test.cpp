#include "core/plan/release.h"
#include "core/replan/floor_sheets.h"
#include "core/replan/periods.h"
#include "tests/support/branching_line.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

/// The example, Monday to Friday from 08:00 to 16:00. It starts on Friday 19 March 2027.
Project exampleOverAWeekend() {
    Project project = exampleProject();
    project.calendar = Calendar{.start = "2027-03-19T08:00"};
    std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"08:00", "16:00"}});
    return project;
}

/// As in "B: X S2 5-8>, X S2 >8-9 (Was team A)", in hours. A job that was taken off has a minus.
QStringList sheetsInShort(const QList<FloorSheet>& sheets) {
    QStringList texts;
    for (const FloorSheet& sheet : sheets) {
        QStringList lines;
        for (const SheetLine& line : sheet.lines) {
            lines << QString("%1%2 %3 %4%5-%6%7%8")
                         .arg(line.mark == SheetLine::Mark::TakenOff ? "-" : "", line.block, line.station,
                              line.beganEarlier ? ">" : "", QString::number(toHours(line.span.from)),
                              QString::number(toHours(line.span.to)), line.goesOn ? ">" : "",
                              line.change.isEmpty() ? "" : " (" + line.change + ')');
        }
        texts << sheet.name + ": " + lines.join(", ");
    }
    return texts;
}

constexpr Interval kWholePlan{0, kNever};

} // namespace

class FloorSheetsTest : public QObject {
    Q_OBJECT

private slots:
    void aJobHasALineForEachOfItsDays() {
        const PlanPtr plan = planAsEntered(exampleOverAWeekend());
        QCOMPARE(sheetsInShort(floorSheetsOf(*plan, kWholePlan)),
                 QStringList({"A: X S1 0-3, Y S1 3-5", "B: X S2 5-8>, X S2 >8-9, Y S2 10-14"}));
        const Interval monday = intervalOf(PaperPeriod::Tomorrow, 0.0, plan->calendar);
        QCOMPARE(periodText(monday, plan->calendar), "Mon 22 Mar 2027");
        QCOMPARE(sheetsInShort(floorSheetsOf(*plan, monday)), QStringList("B: X S2 >8-9, Y S2 10-14"));
        QCOMPARE(sheetsInShort(floorSheetsOf(*plan, {0, 300}, {.byStation = true})),
                 QStringList("S1: X S1 0-3, Y S1 3-5"));
    }

    void periodsFollowTheShifts() {
        Calendar nights{.start = "2027-03-22T22:00"};
        std::fill_n(nights.shifts.begin(), 5, QList<Shift>{{"22:00", "06:00"}});
        const std::optional<WorkCalendar> calendar(nights);
        const auto hours = [&](PaperPeriod period, const char* now) {
            const Interval span = intervalOf(period, QString(now), calendar);
            return QList{toHours(span.from), toHours(span.to)};
        };
        QCOMPARE(hours(PaperPeriod::Today, "2027-03-23T02:00"), QList({4.0, 8.0}));
        QCOMPARE(hours(PaperPeriod::Tomorrow, "2027-03-23T02:00"), QList({8.0, 16.0}));
        QCOMPARE(hours(PaperPeriod::ThisWeek, "2027-03-23T12:00"), QList({8.0, 40.0}));
        QCOMPARE(hours(PaperPeriod::Today, "2027-03-28T12:00"), QList({40.0, 40.0}));
        QCOMPARE(hours(PaperPeriod::Tomorrow, "2027-03-28T12:00"), QList({40.0, 48.0}));
        QCOMPARE(intervalBetween(QString("2027-03-23"), QString("2027-03-23"), calendar), (Interval{480, 960}));
        QCOMPARE(intervalOf(PaperPeriod::Today, 30.0, {}), (Interval{30 * 60, 48 * 60}));
    }

    void workWithoutATeamGoesToItsStation() {
        Project project = exampleProject();
        project.stations[0].unmanned = true;
        QCOMPARE(floorSheetsOf(*planAsEntered(project), kWholePlan).last().title, "Work list of station S1");
        QCOMPARE(sheetsInShort(floorSheetsOf(*planAsEntered(branchingLine()), {0, 120})),
                 QStringList({"Cut: X Cut 0-1, Y Cut 1-2", "Weld, lane A: X Weld 1-6"}));
    }

    void changesAreMarkedOnBothSheets() {
        Project project = exampleProject();
        project.teams.append({.id = "C", .efficiency = {{"S2", project.teams[1].efficiency["S2"]}}});
        project.blocks[0].teams["S2"] = project.blocks[1].teams["S2"] = "B";
        const PlanPtr before = planAsEntered(project);
        project.blocks[1].teams["S2"] = "C";
        project.blocks[1].hours["S1"] += 1;
        project.blocks.append({.id = "Z", .hours = {{"S1", 1}}, .release = 20.0, .teams = {{"S1", "A"}}});
        QCOMPARE(sheetsInShort(floorSheetsOf(*planAsEntered(project), kWholePlan, {}, before.get())),
                 QStringList({"A: X S1 0-3, Y S1 3-6 (End was 5 h), Z S1 20-21 (New job)",
                              "B: X S2 5-9, -Y S2 10-14 (Now team C)", "C: Y S2 10-14 (Was team B)"}));
    }

    void workThatLeftThePeriodOrThePlanIsTakenOff() {
        Project project = exampleOverAWeekend();
        const PlanPtr before = planAsEntered(project);
        const auto friday = [&] {
            return sheetsInShort(floorSheetsOf(*planAsEntered(project), {0, 480}, {.owners = {{"A"}}}, before.get()));
        };
        project.blocks[1].release = 9.0;
        QCOMPARE(friday(), QStringList("A: X S1 0-3, -Y S1 3-5 (Moved to Mon 22 Mar 09:00)"));
        project.blocks.removeLast();
        QCOMPARE(friday(), QStringList("A: X S1 0-3, -Y S1 3-5 (Taken off)"));
    }

    void plansAreComparedOnTheWallClockAndByIds() {
        Project project = exampleOverAWeekend();
        project.parts.clear();
        project.blocks[0].parts = project.blocks[1].parts = {};
        project.blocks[1].release = QString("2027-03-23T08:00");
        const PlanPtr before = planAsEntered(project);
        project.blocks.removeFirst();
        project.blocks[0].after.clear();
        project.calendar->start = "2027-03-23T08:00";
        const QList<FloorSheet> sheets = floorSheetsOf(*planAsEntered(project), kWholePlan, {}, before.get());
        QCOMPARE(sheets.size(), 2);
        QVERIFY2(std::ranges::none_of(sheets, &FloorSheet::hasChanges), qPrintable(sheetsInShort(sheets).join(u'|')));
    }

    void aStationThatIsDownUnderAJobIsNoWork() {
        Project project = exampleProject();
        project.stations[1].outages = {{12.0, 15.0}};
        Schedule schedule = examplePlan()->schedule;
        schedule.at(1, 1).end = schedule.at(1, 1).leave = 17 * 60;
        const PlanPtr plan = makePlan(project, schedule, {}, Progress{.now = 12.0});
        const FloorSheet sheet = floorSheetsOf(*plan, {plan->now, kNever}, {.byStation = true}).first();
        QCOMPARE(sheet.closed, "Down: 12 h to 15 h.");
        QCOMPARE(sheet.lines.first().time.work, 4 * 60);
        QCOMPARE(sheet.lines.first().time.pause, 3 * 60);
    }

    void aPlanIsADraftUntilItIsReleased() {
        Workspace workspace{.project = exampleProject(), .plan = examplePlan()};
        QCOMPARE(editionText(editionOf(workspace.plan, workspace)), "DRAFT, not released");
        releasePlan(workspace, parseWallTime("2027-03-22T06:40"));
        QCOMPARE(editionText(editionOf(workspace.plan, workspace)), "Revision 1, released Mon 22 Mar 2027 06:40");
    }
};

PANELPLAN_TEST(FloorSheetsTest);
#include "floor_sheets_test.moc"
