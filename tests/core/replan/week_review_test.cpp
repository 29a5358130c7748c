#include "core/replan/week_review.h"

#include "core/replan/replan.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

namespace {

/// `done` are the blocks that have left the line.
WeekReview reviewAgainst(const PlanPtr& plan, const Project& project, const Progress& progress, std::vector<int> done) {
    return reviewWeek(*plan, {carryOn({.project = project, .baseline = plan, .progress = progress}), std::move(done)});
}

/// Planned, worked and recorded hours.
QString reviewedHours(const QList<WeekReview::Work>& rows) {
    QStringList texts;
    for (const WeekReview::Work& work : rows)
        texts << QStringLiteral("%1 %2 %3 %4")
                     .arg(work.id)
                     .arg(toHours(work.planned))
                     .arg(toHours(work.actual))
                     .arg(toHours(work.recorded));
    return texts.join(", ");
}

/// Three blocks of 8 h on one station, which works from 08:00 to 16:00 from Monday to Friday.
Project blockADay(const QString& start) {
    Project project{.stations = {{"S"}}, .calendar = Calendar{.start = start}};
    std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"08:00", "16:00"}});
    for (const char* id : {"P", "Q", "R"})
        project.blocks.append({.id = id, .hours = {{"S", 8}}});
    return project;
}

} // namespace

class WeekReviewTest : public QObject {
    Q_OBJECT

private slots:
    void withoutRecordsAllIsAssumedAndCutAtTheClose() {
        const WeekReview review = reviewAgainst(test::examplePlan(), test::exampleProject(), {11.0}, {0});
        QCOMPARE(reviewedHours(review.stations), "S1 5 5 0, S2 5 5 0");
        QCOMPARE(reviewedHours(review.teams), "A 5 5 0, B 5 5 0");
        QCOMPARE(review.total.actual, 10 * 60);
        QCOMPARE(QList({review.finished, review.planned, review.plannedAndFinished, review.onTime, review.late}),
                 QList({1, 1, 1, 0, 0}));
    }

    void aLongJobMakesOneBlockLateAndLeavesAnotherUnfinished() {
        Project project = blockADay("2027-03-22T08:00");
        project.blocks[0].due = 8.0;
        project.blocks[1].due = 16.0;
        const Progress progress{24.0, {{.block = "Q", .station = "S", .end = 19.0}}};
        const WeekReview review = reviewAgainst(test::planAsEntered(project), project, progress, {0, 1});
        QCOMPARE(QList({review.finished, review.planned, review.plannedAndFinished, review.onTime, review.late}),
                 QList({2, 3, 2, 1, 1}));
        QCOMPARE(reviewedHours(review.stations), "S 24 24 11");
        QCOMPARE(review.finishes.last().block, "R");
        QVERIFY(!review.finishes.last().actual);
    }

    void aBreakdownIsNoWork() {
        Project project = test::exampleProject();
        project.stations[1].outages = {{6.0, 8.0}};
        const WeekReview review = reviewAgainst(test::examplePlan(), project, {9.0}, {});
        QCOMPARE(reviewedHours(review.stations), "S1 5 5 0, S2 4 2 0");
    }

    void workThatIsHandedOverCountsForBothTeams() {
        const Actual handed{
            .block = "X", .station = "S2", .start = 5.0, .team = "B", .hoursToGo = 2.5, .handedTo = "A", .asOf = 7.0};
        const WeekReview review = reviewAgainst(test::examplePlan(), test::exampleProject(), {9.0, {handed}}, {});
        QCOMPARE(reviewedHours(review.teams), "A 5 7 2, B 4 2 2");
    }

    void plansMeetByIdAndOnTheWallClock() {
        const PlanPtr plan = test::planAsEntered(blockADay("2027-03-26T08:00"));
        Project project = plan->project;
        project.calendar->days.insert("2027-03-27", {{"08:00", "16:00"}});
        std::ranges::reverse(project.blocks);
        const PlanPtr ran = test::planAsEntered(project);
        const PlanPtr week = makePlan(project, ran->schedule, {}, Progress{QString("2027-03-29T08:00")});
        const WeekReview review = reviewWeek(*plan, {week, {0, 1}});
        QCOMPARE(reviewedHours(review.stations), "S 8 16 0");
        QCOMPARE(QList({review.finished, review.planned, review.plannedAndFinished}), QList({2, 1, 0}));
        QCOMPARE(review.finishes[1].block, "Q");
        QCOMPARE(week->calendar->endTime(*review.finishes[1].planned), parseWallTime("2027-03-29T16:00"));
    }

    void theWeekBeginsAtItsPlansNow() {
        const PlanPtr plan =
            carryOn({.project = test::exampleProject(), .baseline = test::examplePlan(), .progress = {6.0}});
        const WeekReview review = reviewAgainst(plan, plan->project, {14.0}, {0, 1});
        QCOMPARE(reviewedHours(review.stations), "S1 0 0 0, S2 7 7 0");
    }
};

PANELPLAN_TEST(WeekReviewTest);
#include "week_review_test.moc"
