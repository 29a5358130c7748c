#include "app/pages/scenarios/scenario_charts_view.h"
#include "app/widgets/charts/histogram_chart.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/banner.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QTabWidget>
#include <QTest>
#include <QUndoStack>

namespace panelplan {
namespace {

using namespace test;

constexpr int kTaskPatienceMs = 60'000;

Workspace plannedWorkspace(const Project& project) {
    return {.project = project, .settings = {.iterations = 1}, .plan = planAsEntered(project), .risk = {.runs = 200}};
}

void answerName(WindowFixture& app, const QString& name) {
    app.answerDialog([name](QDialog& dialog) {
        dialog.findChild<QLineEdit*>()->setText(name);
        dialog.accept();
    });
}

void doubleTheRate(WindowFixture& app) {
    app.document().edit("rate", [](Workspace& workspace) { workspace.project.parts[0].rate = 2; });
}

bool hasEnded(WindowFixture& app, const QString& page) {
    return QTest::qWaitFor([&] { return !app.find(page + "Progress")->isVisible(); }, kTaskPatienceMs);
}

void typeInto(WindowFixture& app, const QString& name, const QString& text) {
    auto* box = qobject_cast<QAbstractSpinBox*>(app.showPage(name));
    box->setFocus();
    box->selectAll();
    QTest::keyClicks(box, text);
    QTest::keyClick(box, Qt::Key_Return);
}

} // namespace

class ExplorePagesTest : public QObject {
    Q_OBJECT

private slots:
    void aScenarioIsMadeChangedComparedAndAdopted() {
        const Workspace start = plannedWorkspace(lineShortOfFrames());
        WindowFixture app(start);
        answerName(app, "<b>Fast</b>");
        app.click("newScenario");
        QVERIFY(app.find<Banner>("scenarioBanner")->isVisible());
        QVERIFY(app.find<Banner>("scenarioBanner")->text().contains("<b>Fast</b>"));

        doubleTheRate(app);
        app.click("optimizeScenarios");
        QVERIFY(hasEnded(app, "scenarios"));
        const Workspace compared = app.document().stored();
        QCOMPARE(compared.project, start.project);
        QCOMPARE(compared.plan, start.plan);
        QCOMPARE(app.find<FigureTableView>("scenarioResults")->table().rows[1][2].text, "12.0 h sooner");
        QVERIFY(!app.find("optimizeScenarios")->isEnabled());

        app.answerFile(app.path("comparison.pdf"));
        app.click("scenariosPdf");
        QVERIFY(readFile(app.path("comparison.pdf")).startsWith("%PDF"));

        app.click("adoptScenario");
        QVERIFY(!app.find("scenarioBanner")->isVisible());
        QCOMPARE(app.document().project().parts[0].rate, 2);
        const Workspace reopened = parseWorkspace(workspaceBytes(app.document().stored()));
        QCOMPARE(reopened.scenarios[0].project, start.project);
        QCOMPARE(reopened.scenarios[0].plan->schedule, start.plan->schedule);
        app.trigger("undo");
        QCOMPARE(app.document().stored(), compared);
        QCOMPARE(app.messages(), QStringList());
    }

    void aNewScenarioSaysWhatItCopies() {
        Workspace workspace = plannedWorkspace(balancedLine());
        workspace.scenarios = {{"More frames", lineShortOfFrames()}};
        WindowFixture app(workspace);
        qobject_cast<QListWidget*>(app.showPage("scenarioList"))->setCurrentRow(1);
        QString offered;
        app.answerDialog([&](QDialog& dialog) {
            auto* original = dialog.findChild<QComboBox*>("scenarioOriginal");
            offered = original->currentText();
            QTest::keyClick(original, Qt::Key_Up);
            dialog.accept();
        });
        app.click("newScenario");
        QCOMPARE(offered, "More frames");
        QCOMPARE(app.document().stored().scenarios.at(1).project, balancedLine());
    }

    void renamingAndDeletingKeepTheRightScenarioOpen() {
        Workspace workspace = plannedWorkspace(balancedLine());
        workspace.scenarios = {{"A", exampleProject()}, {"B", lineShortOfFrames()}};
        WindowFixture app(workspace);
        auto* list = qobject_cast<QListWidget*>(app.showPage("scenarioList"));
        QVERIFY(!app.find("deleteScenario")->isEnabled());
        list->setCurrentRow(2);
        answerName(app, "C");
        app.click("renameScenario");
        app.click("openScenario");
        app.showPage("scenarioList");
        list->setCurrentRow(1);
        app.click("deleteScenario");
        QCOMPARE(app.document().stored().scenarios, (QList<Scenario>{{"C", lineShortOfFrames()}}));
        QCOMPARE(app.document().project(), lineShortOfFrames());
        app.click("closeScenario");
        QCOMPARE(app.document().project(), balancedLine());
        app.trigger("undo");
        app.trigger("undo");
        QCOMPARE(app.document().stored(), workspace);
    }

    void aBrokenScenarioIsNamedAndTheOthersArePlanned() {
        Workspace workspace = plannedWorkspace(balancedLine());
        workspace.scenarios = {{"Broken", exampleProject()}, {"Sound", exampleProject()}};
        workspace.scenarios[0].project.parts[0].rate = 0;
        WindowFixture app(workspace);
        app.click("optimizeScenarios");
        QVERIFY(hasEnded(app, "scenarios"));
        QTRY_VERIFY(app.messages().value(0).contains("Broken"));
        QVERIFY(app.document().stored().scenarios[1].plan);
    }

    void chartsShareOneAxis() {
        Workspace workspace = plannedWorkspace(balancedLine());
        Project longer = lineShortOfFrames();
        longer.stations[0].name = "A station with a long name";
        workspace.scenarios = {{"Longer", longer, planAsEntered(longer)}};
        const ScenarioCharts charts(compareVersions(workspace));
        const QRectF rect(0, 0, 800, 200);
        const TimeScale main = charts.layout(0, rect, QFont()).scale;
        const TimeScale scenario = charts.layout(1, rect, QFont()).scale;
        QCOMPARE(main.startX(0), scenario.startX(0));
        QCOMPARE(main.endX(16 * 60), scenario.endX(16 * 60));
        QVERIFY(scenario.endX(28 * 60) > 780);
        QVERIFY(scenario.endX(28 * 60) <= 800);
    }

    void manyChartsScroll() {
        Workspace workspace = plannedWorkspace(balancedLine());
        workspace.scenarios.fill({"Copy", workspace.project, workspace.plan}, 12);
        WindowFixture app(workspace);
        qobject_cast<QTabWidget*>(app.showPage("scenarioTabs"))->setCurrentIndex(1);
        QTRY_VERIFY(app.find("scenarioCharts")->height() > app.window().height());
    }

    void adviceOpensAsAScenario() {
        const Workspace start = plannedWorkspace(lineShortOfFrames());
        WindowFixture app(start);
        typeInto(app, "adviceSeconds", "1");
        app.click("findAdvice");
        QVERIFY(hasEnded(app, "advice"));
        QCOMPARE(app.find<FigureTableView>("adviceTable")->table().rows.size(), 1);
        app.click("openAdvice");
        QVERIFY(app.find("scenariosPage")->isVisible());
        app.click("openAdvice");
        app.click("openSmallerBuffers");
        const Workspace& stored = app.document().stored();
        QCOMPARE(stored.project, start.project);
        QCOMPARE(stored.scenarios.size(), 2);
        QCOMPARE(stored.scenarios[0].name, "Fabricate Frame faster");
        QCOMPARE(stored.scenarios[1].project.parts[0].capacity, 2);

        app.document().reset(plannedWorkspace(balancedLine()));
        QVERIFY(!app.showPage("adviceTable")->isVisible());
    }

    void adviceCanBeStoppedOrLeftBehind() {
        WindowFixture app(plannedWorkspace(randomProject(1, {.blocks = 30})));
        typeInto(app, "adviceSeconds", "3600");
        app.click("findAdvice");
        QVERIFY(!app.find("findAdvice")->isEnabled());
        app.click("adviceStop");
        QVERIFY(hasEnded(app, "advice"));
        QVERIFY(app.find<QLabel>("adviceSummary")->text().startsWith("Stopped early"));

        app.click("findAdvice");
        app.document().reset({});
        QVERIFY(!app.find("adviceProgress")->isVisible());
        QVERIFY(!app.find("findAdvice")->isEnabled());
        QVERIFY(app.find<Banner>("adviceNotice")->text().contains("no plan"));
    }

    void riskFollowsItsSettings() {
        WindowFixture app(plannedWorkspace(lineShortOfFrames()));
        app.click("simulateRisk");
        QVERIFY(hasEnded(app, "risk"));
        QVERIFY(app.find<HistogramChart>("riskHistogram")->bins().heights.size() > 10);
        QCOMPARE(app.find<FigureTableView>("riskResources")->table().rows[0][0].text, "Supply of Frame");

        typeInto(app, "riskSpread", "0");
        QVERIFY(app.find("riskNotice")->isVisible());
        app.click("simulateRisk");
        QVERIFY(hasEnded(app, "risk"));
        QCOMPARE(app.find<QLabel>("riskHeadline3")->text(), "28.0 h");
        QVERIFY(!app.find("riskNotice")->isVisible());
        app.trigger("undo");
        QCOMPARE(app.find<QDoubleSpinBox>("riskSpread")->value(), 15);

        doubleTheRate(app);
        QVERIFY(!app.find("simulateRisk")->isEnabled());
    }

    void theRobustPlanIsOfferedNotForced() {
        const Workspace start = plannedWorkspace(randomProject(4, {.blocks = 6, .stations = 3, .everyRule = false}));
        WindowFixture app(start);
        app.click("makeRobust");
        QVERIFY(hasEnded(app, "risk"));
        QCOMPARE(app.document().workspace().plan, start.plan);
        const QString before = app.find<QLabel>("riskHeadline2")->text();
        app.click("useRobustPlan");
        QVERIFY(app.document().workspace().plan != start.plan);
        QVERIFY(app.find<QLabel>("riskHeadline2")->text() != before);
        app.trigger("undo");
        QCOMPARE(app.document().stored(), start);
    }
};

PANELPLAN_TEST(ExplorePagesTest);

} // namespace panelplan

#include "explore_pages_test.moc"
