#include "app/shell/background_job.h"
#include "app/widgets/charts/curve_chart.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/banner.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <QUndoStack>

using namespace panelplan;
using test::WindowFixture;

class CompareTest : public QObject {
    Q_OBJECT

    static Workspace planned(const test::LineShape& shape = {.everyRule = false}) {
        const Project project = test::randomProject(1, shape);
        return {.project = project, .plan = test::planAsEntered(project)};
    }

    static void start(WindowFixture& app, const QStringList& algorithms, int runs, double seconds = 0.1) {
        app.showPage("comparePage");
        for (const QString name : {"hybrid", "igwo", "gwo", "ga", "neh", "milp"})
            app.find<QCheckBox>("compare_" + name)->setChecked(algorithms.contains(name));
        app.find<QSpinBox>("compareRuns")->setValue(runs);
        app.find<QDoubleSpinBox>("compareSeconds")->setValue(seconds);
        app.click("startCompare");
    }

    static bool finishes(WindowFixture& app) {
        return QTest::qWaitFor([&app] { return app.find("startCompare")->isEnabled(); }, 120'000);
    }

    static const FigureTable& tableOf(WindowFixture& app) { return app.find<FigureTableView>("compareTable")->table(); }
    static QString warningOf(WindowFixture& app) { return static_cast<Banner*>(app.find("compareWarning"))->text(); }

private slots:
    void showsEachAlgorithmAndAdoptsTheBestInOneStep() {
        const Workspace before = planned();
        WindowFixture app(before);
        start(app, {"hybrid", "igwo", "neh"}, 2);
        QVERIFY(finishes(app));
        QCOMPARE(app.find<CurveChart>("compareCurves")->curves().size(), 3);
        QCOMPARE(tableOf(app).rows.size(), 3);
        double shortest = 1e9;
        for (const Curve& curve : app.find<CurveChart>("compareCurves")->curves())
            shortest = std::min(shortest, curve.points.back().y());
        for (const auto& row : tableOf(app).rows)
            QCOMPARE(row[4].text, "2");
        QVERIFY(app.document().workspace() == before);

        app.click("adoptCompared");
        QCOMPARE(toHours(app.document().workspace().plan->score.makespan), shortest);
        app.document().undoStack()->undo();
        QVERIFY(app.document().workspace() == before);
    }

    void adoptsTheSelectedRow() {
        WindowFixture app(planned());
        start(app, {"hybrid", "gwo"}, 1);
        QVERIFY(finishes(app));
        auto* table = app.find<FigureTableView>("compareTable");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 0)).center());
        app.click("adoptCompared");
        QCOMPARE(app.document().workspace().plan->origin.algorithm, Algorithm::Gwo);
    }

    void adoptingKeepsThePastOfARunningLine() {
        Workspace running = planned();
        running.baseline = running.plan;
        const Minutes now = running.plan->score.makespan / 3;
        running.progress.now = Moment(toHours(now));
        WindowFixture app(running);
        start(app, {"igwo", "ga", "neh"}, 1);
        QVERIFY(finishes(app));
        app.click("adoptCompared");
        const PlanPtr plan = app.document().workspace().plan;
        QVERIFY(plan != running.plan);
        QCOMPARE(plan->now, now);
        QCOMPARE(app.document().workspace().baseline, running.baseline);
        for (std::size_t visit = 0; visit < plan->schedule.visits.size(); ++visit) {
            const Visit& was = running.plan->schedule.visits[visit];
            const Visit& is = plan->schedule.visits[visit];
            QVERIFY(was.start < now ? is.start == was.start && is.team == was.team : is.start >= now);
        }
    }

    void aPlanForOtherDataOrAnotherPastCannotBeAdopted() {
        WindowFixture app(planned());
        start(app, {"neh"}, 1);
        QVERIFY(finishes(app));
        const std::array<std::function<void(Workspace&)>, 2> changes{
            [](Workspace& workspace) { workspace.project.blocks.removeLast(); },
            [](Workspace& workspace) { workspace.baseline = workspace.plan; }};
        for (const auto& change : changes) {
            QVERIFY(app.find("adoptCompared")->isEnabled());
            app.document().edit("Edit", change);
            QVERIFY(!app.find("adoptCompared")->isEnabled());
            QVERIFY(warningOf(app).contains("has changed"));
            app.document().undoStack()->undo();
        }
    }

    void theExactMethodRunsOnTheWorkerThread() {
        WindowFixture app(planned({.blocks = 4, .stations = 3, .teams = 2, .everyRule = false}));
        start(app, {"milp"}, 1, 100);
        QVERIFY(finishes(app));
        app.click("adoptCompared");
        QCOMPARE(app.document().workspace().plan->origin.algorithm, Algorithm::Milp);
        QVERIFY(app.document().workspace().plan->origin.optimal);
    }

    void anAlgorithmThatCannotRunDoesNotStopTheOthers() {
        WindowFixture app(planned({.blocks = 150, .stations = 8, .everyRule = false}));
        start(app, {"ga", "milp"}, 2);
        QVERIFY(finishes(app));
        QVERIFY(warningOf(app).contains("too large"));
        QCOMPARE(tableOf(app).rows[0][4].text, "2");
        QCOMPARE(app.messages(), QStringList());
    }

    void stopDropsTheUnfinishedRunAndOpeningDropsAll() {
        WindowFixture app(planned({.blocks = 30, .everyRule = false}));
        start(app, {"igwo"}, 3, 600);
        app.click("compareStop");
        QVERIFY(finishes(app));
        QCOMPARE(app.find<QLabel>("compareSummary")->text(), "No run has finished.");
        QVERIFY(!app.find("adoptCompared")->isEnabled());

        start(app, {"igwo"}, 3, 600);
        app.document().reset({});
        app.showPage("comparePage");
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(app.window().findChildren<BackgroundJob*>(), &BackgroundJob::isIdle), 60'000);
        QVERIFY(!app.find("compareTable")->isVisible());
        QVERIFY(!app.find("startCompare")->isEnabled());
    }
};

PANELPLAN_TEST(CompareTest);
#include "compare_test.moc"
