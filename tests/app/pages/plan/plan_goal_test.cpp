#include "app/pages/plan/move_gesture.h"
#include "app/widgets/charts/curve_chart.h"
#include "tests/app/support/gestures.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QLabel>

using namespace panelplan;
using namespace panelplan::test;

class PlanGoalTest : public QObject {
    Q_OBJECT

    /// As entered it takes 11 h and nothing is late. The other order takes 7 h, and Urgent is 1 h late.
    static Project urgentFirst() {
        return {.stations = {{"S1"}, {"S2"}},
                .blocks = {{.id = "Urgent", .hours = {{"S1", 5}, {"S2", 1}}, .due = 6.0},
                           {.id = "Other", .hours = {{"S1", 1}, {"S2", 5}}}}};
    }

    static QString tiles(WindowFixture& app) {
        QStringList texts;
        for (const QLabel* label : app.find("headlines")->findChildren<QLabel*>())
            texts << (label->isVisible() ? label->text().simplified() : QString());
        return texts.join(u'\n');
    }

    static void choose(WindowFixture& app, Objective goal) {
        app.document().edit("Goal", [goal](Workspace& workspace) { workspace.settings.objective = goal; });
    }

private slots:
    void aDragIsJudgedByTheChosenGoal() {
        WindowFixture app({.project = urgentFirst(), .plan = planAsEntered(urgentFirst())});
        auto& view = *static_cast<GanttView*>(app.showPage("planChart"));
        const auto preview = [&](Objective goal) {
            choose(app, goal);
            QApplication::processEvents();
            dragOver(view, middleOf(view, {0, 1}), middleOf(view, {1, 1}), Qt::ShiftModifier);
            const Proposal shown = view.findChild<MoveGesture*>()->proposal().value_or(Proposal());
            QTest::keyClick(&view, Qt::Key_Escape);
            QTest::mouseRelease(view.viewport(), Qt::LeftButton);
            return shown;
        };
        const Proposal sooner = preview(Objective::Makespan);
        QVERIFY(sooner.isBetter && !sooner.isWorse);
        QCOMPARE(sooner.lines.value(0), "Finish 7 h, 4 h sooner");
        const Proposal late = preview(Objective::Tardiness);
        QVERIFY(late.isWorse && !late.isBetter);
        QCOMPARE(late.lines.value(0), "1 h more lateness");
    }

    void theTilesFollowTheChosenGoal() {
        WindowFixture app({.project = urgentFirst(), .plan = planAsEntered(urgentFirst())});
        app.find<GanttView>("planChart")->select({0, 0});
        app.trigger("moveLater");
        PANELPLAN_VERIFY_MENTIONS(tiles(app), "4.0 h sooner|Room to improve");
        choose(app, Objective::Tardiness);
        PANELPLAN_VERIFY_MENTIONS(tiles(app), "1.0 h more late|1.0 h instead of 0.0 h");
        QVERIFY(!tiles(app).contains("Room to improve"));
    }

    void aWeakBoundPromisesNothing() {
        const Schedule schedule = examplePlan()->schedule;
        WindowFixture app(
            {.project = exampleProject(), .plan = makePlan(exampleProject(), schedule, {.lowerBound = 819})});
        PANELPLAN_VERIFY_MENTIONS(tiles(app), "At most 2.5 %");
        app.document().setPreview(makePlan(exampleProject(), schedule, {.lowerBound = 700}));
        QVERIFY(!tiles(app).contains("Room to improve"));
    }

    void pinningChangesNoTile() {
        WindowFixture app({.project = urgentFirst(), .plan = planAsEntered(urgentFirst())});
        app.find<GanttView>("planChart")->select({0, 0});
        app.trigger("moveLater");
        const QString before = tiles(app);
        app.trigger("pinPlace");
        QVERIFY(app.document().project().blocks[0].position);
        QCOMPARE(tiles(app), before);
    }

    void theCourseOfTheSearchPlotsTheGoalAndOpensToAFullView() {
        Project project = randomProject(3, {.blocks = 12, .everyRule = false});
        for (Block& block : project.blocks)
            block.due = 20.0;
        WindowFixture app(
            {.project = project, .settings = {.objective = Objective::Tardiness, .iterations = 3, .threads = 1}});
        app.trigger("optimize");
        QTRY_VERIFY_WITH_TIMEOUT(app.action("optimize")->isEnabled(), 60'000);
        auto* chart = app.find<CurveChart>("convergence");
        QCOMPARE(chart->curves().first().name, "Least lateness");
        QCOMPARE(chart->curves().first().points.last().y(), toHours(app.document().shownPlan()->score.tardiness));

        const int low = chart->height();
        app.click("courseFullViewButton");
        QTRY_VERIFY(chart->height() > 2 * low);
        QVERIFY(!app.find("planChart")->isVisible());
        PANELPLAN_VERIFY_MENTIONS(app.find<QLabel>("courseStory")->text(), "Least lateness: from|was found after");
        app.click("courseFullViewButton");
        QTRY_COMPARE(chart->height(), low);
        QVERIFY(app.find("planChart")->isVisible());

        app.click("courseFullViewButton");
        app.document().reset({.project = exampleProject(), .plan = examplePlan()});
        QVERIFY(app.find("planChart")->isVisible());
    }
};

PANELPLAN_TEST(PlanGoalTest);
#include "plan_goal_test.moc"
