#include "app/pages/plan/optimizer.h"
#include "app/shell/background_job.h"
#include "app/shell/search_feed.h"
#include "app/shell/starting_points.h"
#include "app/widgets/charts/curve_chart.h"
#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/goal_wording.h"
#include "core/replan/replan.h"
#include "core/solve/solve.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTest>
#include <QUndoStack>

namespace panelplan::test {

class OptimizeTest : public QObject {
    Q_OBJECT

    static Workspace sampleWith(const SearchOptions& settings) {
        Workspace workspace = sampleWorkspace();
        workspace.settings = settings;
        workspace.settings.threads = 1;
        return workspace;
    }

    [[nodiscard]] static bool ends(WindowFixture& app) {
        return QTest::qWaitFor([&] { return app.action("optimize")->isEnabled(); }, 60'000);
    }

    [[nodiscard]] static bool previews(WindowFixture& app) {
        app.click("optimizeButton");
        return QTest::qWaitFor([&] { return app.document().isPreviewing(); }, 60'000);
    }

    static void addAnHour(WindowFixture& app) {
        app.document().edit("Edit", [](Workspace& workspace) { workspace.project.blocks[0].hours["S1"] += 1; });
    }

private slots:
    void stopKeepsTheBestPlanAsOneUndoStep() {
        WindowFixture app(sampleWith({.seconds = 600}));
        QVERIFY(previews(app));
        QVERIFY(app.find("searchProgress")->isVisible());
        QVERIFY(!app.document().isModified());
        const Score seen = app.document().shownPlan()->score;
        app.click("stopButton");
        QVERIFY(ends(app));
        const PlanPtr plan = app.document().workspace().plan;
        QVERIFY(plan);
        QVERIFY(plan->score.makespan <= seen.makespan);
        QVERIFY(!app.document().isPreviewing());

        app.trigger("courseFullView");
        const QList<Curve> curves = app.find<CurveChart>("convergence")->curves();
        QCOMPARE(curves[0].points.last().y(), toHours(plan->score.makespan));
        QCOMPARE(curves.size(), knowsRoomToImprove(*plan) ? 3 : 2);
        app.trigger("undo");
        QVERIFY(!app.document().shownPlan());
        QVERIFY(app.find("readyToPlan")->isVisible());
    }

    void optimizingAgainNeverMakesThePlanWorse() {
        Workspace workspace = sampleWith({.iterations = 20});
        workspace.plan = optimize(workspace.project, workspace.settings);
        workspace.settings = {.seconds = 0.001, .seed = 7};
        workspace.project.name = "Out of date, but still valid";
        WindowFixture app(workspace);
        app.click("optimizeAgain");
        QVERIFY(ends(app));
        QVERIFY(!app.document().isPlanOutOfDate());
        QVERIFY(app.document().shownPlan()->score.makespan <= workspace.plan->score.makespan);
    }

    void aRunningLineKeepsItsPastAndItsBetterPlan() {
        Workspace workspace = sampleWith({.iterations = 5});
        workspace.plan = workspace.baseline = planAsEntered(workspace.project);
        workspace.progress.now = 30.0;
        workspace.progress.counts = {{"Web", 30.0, 10}};
        WindowFixture app(workspace);
        QVERIFY(app.find("planBanner")->isVisible());
        app.trigger("optimize");
        QVERIFY(ends(app));
        const PlanPtr plan = app.document().shownPlan();
        QCOMPARE(plan->now, 30 * 60);
        QVERIFY(plan->score.makespan < workspace.baseline->score.makespan);
        QVERIFY(!app.find("planBanner")->isVisible());
        QVERIFY(plan->schedule.at(1, 0) == workspace.baseline->schedule.at(1, 0));

        app.document().edit("Hurry", [](Workspace& edited) { edited.settings = {.seconds = 0.0001}; });
        app.trigger("optimize");
        QVERIFY(ends(app));
        QVERIFY(app.document().shownPlan()->score.makespan <= plan->score.makespan);
    }

    void aProvenPlanIsCalledOptimal() {
        Project project;
        project.stations = {{"S1"}};
        project.blocks = {{.id = "A", .hours = {{"S1", 2}}}, {.id = "B", .hours = {{"S1", 3}}}};
        WindowFixture app({.project = project});
        app.trigger("optimize");
        QVERIFY(ends(app));
        QVERIFY(std::ranges::any_of(app.find("headlines")->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("optimal", Qt::CaseInsensitive);
        }));
    }

    void theControlsAreStoredWithTheProject() {
        WindowFixture app({.project = exampleProject()});
        auto* timeLimit = app.find<QDoubleSpinBox>("timeLimit");
        QCOMPARE(timeLimit->text(), "10 s");
        QTest::keyClick(app.find("objective"), Qt::Key_Down);
        app.answerDialog([](QDialog& dialog) {
            auto* algorithm = dialog.findChild<QComboBox*>("algorithm");
            QCOMPARE(algorithm->count(), 6);
            algorithm->setCurrentIndex(1);
            dialog.findChild<QLineEdit*>("seed")->setText("42");
            dialog.findChild<QSpinBox*>("population")->setValue(30);
            dialog.findChild<QSpinBox*>("iterations")->setValue(5);
            dialog.accept();
        });
        app.click("advancedButton");
        QCOMPARE(timeLimit->text(), "None");

        // What is typed counts without Enter.
        app.window().activateWindow();
        timeLimit->setFocus();
        QTRY_VERIFY(timeLimit->hasFocus());
        timeLimit->selectAll();
        QTest::keyClicks(timeLimit, "25");
        app.answerFile(app.path("line.panelplan"));
        app.trigger("save");
        const SearchOptions expected{Algorithm::Igwo, Objective::Tardiness, 25, 5, 30, 42};
        QVERIFY(loadWorkspace(app.path("line.panelplan")).settings == expected);
        app.document().undoStack()->setIndex(0);
        QCOMPARE(timeLimit->text(), "10 s");
    }

    void faultyDataIsNamedInsteadOfPlanned() {
        Workspace workspace = sampleWith({});
        workspace.project.blocks[3].after = QStringList{"Nowhere"};
        WindowFixture app(workspace);
        QVERIFY(app.find("hasErrors")->isVisible());
        app.trigger("optimize");
        QVERIFY(app.messages().value(0).contains("Nowhere"));
        QVERIFY(!app.action("stop")->isEnabled());
    }

    void anEditDuringTheSearchStaysAndOutdatesItsPlan() {
        WindowFixture app(sampleWith({.seconds = 600}));
        QVERIFY(previews(app));
        addAnHour(app);
        const Project edited = app.document().project();
        QVERIFY(app.find("planBanner")->isVisible());
        app.trigger("stop");
        QVERIFY(ends(app));
        QVERIFY(app.document().project() == edited);
        QVERIFY(app.document().isPlanOutOfDate());
        QVERIFY(app.find("optimizeAgain")->isVisible());
    }

    void newsDuringTheSearchOutdatesItsPlanToo() {
        Workspace workspace = sampleWith({.seconds = 600});
        workspace.plan = workspace.baseline = planAsEntered(workspace.project);
        workspace.progress.now = 30.0;
        WindowFixture app(workspace);
        QVERIFY(previews(app));
        QVERIFY(!app.find("planBanner")->isVisible());
        app.document().edit("Move now", [](Workspace& edited) { edited.progress.now = 38.0; });
        QVERIFY(app.find("planBanner")->isVisible());
    }

    void anotherProjectGetsNothingOfTheSearch() {
        WindowFixture app(sampleWith({.seconds = 600}));
        QVERIFY(previews(app));
        app.answerMessage(QMessageBox::Discard);
        app.trigger("new");
        QVERIFY(app.action("optimize")->isEnabled());
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(app.window().findChildren<BackgroundJob*>(), &BackgroundJob::isIdle), 60'000);
        QVERIFY(!app.document().shownPlan());
        QVERIFY(!app.document().isModified());
    }

    void closingDuringTheSearchCanSaveItsPlan() {
        WindowFixture app(sampleWith({.seconds = 600}));
        QVERIFY(previews(app));
        app.answerMessage(QMessageBox::Save);
        app.answerFile(app.path("line.panelplan"));
        QVERIFY(app.window().close());
        QVERIFY(loadWorkspace(app.path("line.panelplan")).plan);
    }

    void closingDuringAReplanKeepsTheBetterPlan() {
        Workspace workspace = sampleWith({.algorithm = Algorithm::Ga, .seconds = 600, .population = 2});
        workspace.baseline = planAsEntered(workspace.project);
        workspace.progress.now = 10.0;
        workspace.plan = replan(workspace, {.iterations = 100, .threads = 1});
        WindowFixture app(workspace);
        QVERIFY(previews(app));
        app.window().findChild<Optimizer*>()->finishNow();
        QCOMPARE(app.document().workspace().plan, workspace.plan);
        QVERIFY(!app.document().isPreviewing());
    }

    void aPreviewThatTheCheckerRefusesIsReported() {
        WindowFixture app(sampleWith({.seconds = 600}));
        QVERIFY(previews(app));
        auto& feed = const_cast<SearchFeed&>(app.window().findChild<Optimizer*>()->task()->feed());
        SearchProgress faulty = feed.latest();
        Schedule schedule = *faulty.schedule;
        ++schedule.visits[0].start;
        faulty.schedule = std::make_shared<const Schedule>(schedule);
        QTimer reports;
        connect(&reports, &QTimer::timeout, [&] { feed.report(faulty); });
        reports.start(0);
        QTRY_VERIFY_WITH_TIMEOUT(app.status().contains("cannot be shown"), 60'000);
    }

    void exportsSayWhenThePlanIsOutOfDateOrTheWriteFails() {
        WindowFixture app({.project = exampleProject(), .plan = examplePlan()});
        addAnHour(app);
        app.answerMessage(QMessageBox::Yes);
        app.answerFile(app.path("plan"));
        app.trigger("exportCsv");
        QVERIFY(app.messages().value(0).contains("out of date"));
        QCOMPARE(readFile(app.path("plan.csv")), scheduleCsv(*examplePlan()));

        app.answerFile(app.path("missing/plan.csv"));
        app.window().exportFile("*.csv", "csv", [] { return QByteArray("x"); });
        QVERIFY(app.messages().last().startsWith("Cannot write"));
        QCOMPARE(app.status(), QString());
    }

    void aGermanDesktopGetsItsOwnCsv() {
        QLocale::setDefault(QLocale(QLocale::German));
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::system()); });
        WindowFixture app({.project = exampleProject(), .plan = examplePlan()});
        app.answerFile(app.path("plan.csv"));
        app.trigger("exportLocalCsv");
        QVERIFY(readFile(app.path("plan.csv")).contains("X;S2;B;3,0000;5,0000;9,0000"));
    }

    void theFeedStaysSmallAndKeepsBothEnds() {
        SearchFeed feed(Objective::Makespan);
        for (int step = 0; step <= 100'000; ++step)
            feed.report({.seconds = step / 100.0, .best = {.makespan = 120'000 - step / 5}});
        const std::vector<SearchSample> samples = feed.samples();
        QVERIFY(samples.size() > 100);
        QVERIFY(samples.size() <= 600);
        QCOMPARE(samples.front().best, 2000.0);
        QCOMPARE(samples.back().best, toHours(100'000));
    }
};

PANELPLAN_TEST(OptimizeTest);

} // namespace panelplan::test

#include "optimize_test.moc"
