#include "app/pages/replan/replan_tabs.h"
#include "app/pages/replan/step_card.h"
#include "core/plan/release.h"
#include "core/replan/replan.h"
#include "tests/app/pages/replan/round_gestures.h"
#include "tests/support/registry.h"

#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

namespace {

/// Its days run from 07:30, from Monday 22 March 2027.
Workspace releasedOnMonday() {
    const PlanPtr plan =
        planAsEntered(randomProject(7, {.blocks = 10, .teams = 5, .everyRule = false, .calendar = true}));
    Workspace workspace{.project = plan->project, .settings = kQuickSettings, .plan = plan};
    releasePlan(workspace, parseWallTime("2027-03-19T15:00"));
    return workspace;
}

QString markedSteps(WindowFixture& app) {
    QString numbers;
    for (const StepCard* step : app.showPage("replanPage")->findChildren<StepCard*>()) {
        if (step->isVisible() && step->isNext())
            numbers += step->accessibleName().front();
    }
    return numbers;
}

/// Whether the button led to the pages, with no message on the way.
bool opensPages(WindowFixture& app, const std::function<void()>& press) {
    const auto isOpened = std::make_shared<bool>(false);
    app.answerDialog([isOpened](QDialog& dialog) {
        *isOpened = true;
        dialog.reject();
    });
    press();
    return *isOpened && app.messages().isEmpty();
}

} // namespace

class MorningRoundTest : public QObject {
    Q_OBJECT

private slots:
    void eachStepLeadsToTheNext() {
        WindowFixture app(releasedOnMonday());
        QCOMPARE(markedSteps(app), "1");
        QVERIFY(app.find<QLabel>("revision")->text().contains("revision 1,"));
        app.click("nextDay");
        QCOMPARE(markedSteps(app), "2");
        report(app, "rushBlock", [](QDialog&) {});
        QCOMPARE(markedSteps(app), "3");
        replanAndWait(app);
        QCOMPARE(markedSteps(app), "4");
        QCOMPARE(app.find<QPushButton>("printSheets")->text(), "Print draft sheets…");
        app.click("releaseNew");
        QCOMPARE(markedSteps(app), "4");
        QVERIFY(app.find<QLabel>("revision")->text().contains("revision 2,"));
        QVERIFY(opensPages(app, [&] { app.click("printSheets"); }));
        QCOMPARE(markedSteps(app), "1");
    }

    void theTableHasTenRowsOnALaptop() {
        WindowFixture app(releasedOnMonday());
        app.window().resize(1366, 700);
        app.click("nextDay");
        const auto* table = app.find<QTableView>("actuals");
        QTRY_COMPARE(app.window().size(), QSize(1366, 700));
        QVERIFY(table->isVisible());
        QVERIFY2(table->viewport()->height() >= 10 * table->rowHeight(0),
                 qPrintable(QString::number(table->viewport()->height())));
    }

    void aReopenedProjectKnowsWhoNeedsANewSheet() {
        WindowFixture app(releasedOnMonday());
        app.click("nextDay");
        report(app, "rushBlock", [](QDialog&) {});
        replanAndWait(app);
        app.click("releaseNew");
        const QStringList sheets = firstColumnOf(app, "sheets");
        QVERIFY(!sheets.isEmpty());
        app.answerFile(app.path("week.panelplan"));
        app.trigger("save");
        app.restart();
        app.answerFile(app.path("week.panelplan"));
        app.trigger("open");
        const auto* print = static_cast<QPushButton*>(app.showPage("printSheets"));
        QVERIFY(print->isEnabled());
        QCOMPARE(print->text(), "Print new sheets…");
        QCOMPARE(firstColumnOf(app, "sheets"), sheets);
    }

    void aLineOnPlanPrintsTheNextDayWithoutAWarning() {
        WindowFixture app(releasedOnMonday());
        app.click("nextDay");
        QVERIFY(verdictOf(app).contains("on plan"));
        QCOMPARE(app.find<QPushButton>("printSheets")->text(), "Print today's sheets…");
        QVERIFY(opensPages(app, [&] { app.click("printSheets"); }));
        QVERIFY(opensPages(app, [&] { app.trigger("print"); }));
        app.window().showPlan();
        for (const QLabel* label : app.window().findChildren<QLabel*>())
            QVERIFY(!label->isVisible() || !label->text().contains("out of date"));

        report(app, "rushBlock", [](QDialog&) {});
        app.trigger("print");
        QVERIFY(app.messages().value(0).contains("out of date"));
    }

    void releaseIsUndoneDuringAScenariosPreview() {
        const PlanPtr plan = examplePlan();
        WindowFixture app({.project = plan->project, .plan = plan, .scenarios = {{"Other", plan->project}}});
        app.click("releaseFirst");
        app.document().setOpenScenario(0);
        app.document().setPreview(carryOn(app.document().workspace()));
        QVERIFY(verdictOf(app).contains("Replanning"));
        app.document().undoStack()->undo();
        QVERIFY(app.find("releaseFirst")->isVisible());
    }

    void aWithdrawnReplanLeavesNoPast() {
        WindowFixture app(runningExample(7));
        replanAndWait(app);
        app.answerMessage(QMessageBox::Ok);
        app.click("withdraw");
        QVERIFY(!app.document().workspace().plan);
        app.click("optimizeForRelease");
        QTRY_VERIFY_WITH_TIMEOUT(app.find("releaseFirst")->isVisible(), 60'000);
        QVERIFY(!app.document().workspace().plan->progress);
    }

    void aTypedTimeAfterTheShiftIsOvertime() {
        Project project{.stations = {{"S1"}}, .calendar = Calendar{.start = "2027-03-22T08:00"}};
        project.calendar->shifts.fill({{"08:00", "16:00"}});
        project.blocks = {{.id = "P", .hours = {{"S1", 7}}}, {.id = "Q", .hours = {{"S1", 7}}}};
        const PlanPtr plan = planAsEntered(project);
        WindowFixture app({.project = project, .plan = plan, .baseline = plan});
        app.click("nextDay");
        const QPersistentModelIndex end = actualsCell(app, "P", "S1", ActualsModel::End);
        typeActual(app, end, "18:00");
        QVERIFY(end.isValid());
        QCOMPARE(app.document().project().calendar->days,
                 (DatedShifts{{"2027-03-22", {{"08:00", "16:00"}, {"16:00", "18:00"}}}}));
        const PlanPtr carried = carryOn(app.document().workspace());
        QCOMPARE(carried->calendar->endTime(carried->schedule.finishOf(0)), parseWallTime("2027-03-22T18:00"));
        const auto* notes = static_cast<Banner*>(app.find("notesBanner"));
        QVERIFY(notes->isVisible() && notes->text().contains("16:00–18:00"));
        app.document().undoStack()->undo();
        QCOMPARE(app.document().project(), project);
        QVERIFY(!notes->isVisible());
    }

    void aStartMayLieBeforeThePlansStart_data() {
        QTest::addColumn<bool>("hasCalendar");
        QTest::newRow("dates") << true;
        QTest::newRow("hours") << false;
    }
    void aStartMayLieBeforeThePlansStart() {
        QFETCH(bool, hasCalendar);
        WindowFixture app(hasCalendar ? releasedOnMonday() : runningExample(0));
        app.click("nextDay");
        const QString block = app.document().project().blocks.first().id;
        typeActual(app, actualsCell(app, block, "S1", ActualsModel::Start), hasCalendar ? "2027-03-19 14:00" : "-2");
        QCOMPARE(app.document().workspace().progress.actuals.value(0).start,
                 hasCalendar ? Moment(QString("2027-03-19T14:00")) : Moment(-2.0));
        QVERIFY2(app.find("replan")->isEnabled(), qPrintable(verdictOf(app)));
        enterNow(app, hasCalendar ? "2027-03-19 15:00" : "-1");
        QVERIFY(verdictOf(app).contains("before the plan's start"));
    }

    void notesOnAKeptPastShowOnAnyPage() {
        WindowFixture app(runningExample(7));
        emit app.document().pastKept({"<b>Saturday</b> stays as it was."});
        const auto* notes = static_cast<Banner*>(app.find("notesBanner"));
        QTRY_VERIFY(notes->isVisible());
        QCOMPARE(notes->text(), "<b>Saturday</b> stays as it was.");
        QCOMPARE(app.messages(), QStringList());
    }
};

PANELPLAN_TEST(MorningRoundTest);
#include "morning_round_test.moc"
