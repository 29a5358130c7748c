#include "core/formats/project_file/project_file.h"
#include "core/importing/table_import.h"
#include "core/plan/release.h"
#include "core/project/edits.h"
#include "core/replan/keep_past.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

using namespace panelplan;

/// Edits in the second week of a synthetic yard.
class KeepPastTest : public QObject {
    Q_OBJECT

    static Workspace sample(const QString& name) { return loadWorkspace(test::dataPath("release1/" + name)); }

    /// The wall times of the jobs that have begun.
    static QStringList startsOf(const Workspace& workspace) {
        const PlanPtr plan = carryOn(workspace);
        QStringList starts;
        for (const int block : plan->schedule.order) {
            for (int station = 0; station < plan->schedule.stationCount; ++station) {
                if (const Minutes start = plan->schedule.at(block, station).start; start < plan->now)
                    starts << plan->project.blocks[block].id + u' ' + wallTimeText(plan->calendar->startTime(start));
            }
        }
        return starts;
    }

    static QDateTime finishOf(const Workspace& workspace) {
        const PlanPtr plan = carryOn(workspace);
        return plan->calendar->endTime(plan->score.makespan);
    }

private slots:
    void aNewSaturdayShiftHoldsFromNowOn() {
        const Workspace before = sample("nord-week2.panelplan");
        Workspace edited = before;
        edited.project.calendar->shifts.at(5) = {{"06:00", "22:00"}};
        PANELPLAN_VERIFY_MENTIONS(keepPast(edited, before).join(u'\n'), "from now on");
        QCOMPARE(startsOf(edited), startsOf(before));
        QVERIFY(finishOf(edited) < finishOf(before));
    }

    void aLaterStartLeavesFinishedJobsFinished() {
        const Workspace before = sample("nord-week2.panelplan");
        Workspace edited = before;
        edited.project.calendar->start = "2027-01-11T06:00";
        PANELPLAN_VERIFY_MENTIONS(keepPast(edited, before).join(u'\n'), "start stays");
        QCOMPARE(startsOf(edited), startsOf(before));
        QCOMPARE(finishOf(edited), finishOf(before));
    }

    void nextWeeksTableKeepsPinsAndBlocksOnTheLine() {
        Workspace before = sample("nord-day3.panelplan");
        moveNow(before.progress, QString("2027-01-11T06:00"));
        const QStringList standing = blocksOnLine(before);
        QVERIFY(standing.contains("2039-REP1"));
        const PlanPtr today = carryOn(before);
        const auto hasEntered = [&](int block) { return today->schedule.at(block, 0).arrive < today->now; };
        const auto entered = static_cast<int>(std::ranges::count_if(today->schedule.order, hasEntered));
        Block& next = before.project.blocks[today->schedule.order[entered + 1]];
        next.position = entered + 1;
        const QString pinned = next.id;

        const ImportResult result =
            importTables({.sources = {{loadSheets(test::dataPath("faults/window/week2-norush.xlsx"))}},
                          .removeMissing = true,
                          .standings = standingsIn(before)},
                         before.project);
        QVERIFY(!result.failed());
        Workspace edited = before;
        edited.project = result.project;
        keepPast(edited, before);
        QCOMPARE(blocksOnLine(edited), standing);
        edited.plan = replan(edited, {.iterations = 1, .population = 4});
        QCOMPARE(plannedOrder(edited).value(standing.size()), pinned);
        for (const Actual& actual : std::as_const(edited.progress.actuals))
            QVERIFY(indexOfId(edited.project.blocks, actual.block) >= 0);
    }
};

PANELPLAN_TEST(KeepPastTest);
#include "keep_past_test.moc"
