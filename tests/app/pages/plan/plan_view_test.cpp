#include "app/pages/plan/move_gesture.h"
#include "app/widgets/gantt/visit_text.h"
#include "core/base/files.h"
#include "core/replan/hand_moves.h"
#include "tests/app/support/gestures.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/branching_line.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QTextBrowser>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

class PlanViewTest : public QObject {
    Q_OBJECT

    void open(const Project& project) {
        m_original = planAsEntered(project);
        m_app = std::make_unique<WindowFixture>(Workspace{.project = project, .plan = m_original});
        m_app->showPage("planChart");
        m_view = m_app->find<GanttView>("planChart");
        m_view->setFocus();
        QApplication::processEvents();
    }

    void openFreeLine() { open(randomProject(5, {.blocks = 6, .everyRule = false})); }

    void select(VisitRef visit) {
        clickBar(*m_view, visit);
        QApplication::processEvents();
        QCOMPARE(m_view->marks().selected, visit);
    }

    [[nodiscard]] const Plan& plan() const { return *m_app->document().workspace().plan; }
    [[nodiscard]] int undoSteps() const { return m_app->document().undoStack()->count(); }
    [[nodiscard]] const std::optional<Proposal>& proposal() const {
        return m_view->findChild<MoveGesture*>()->proposal();
    }

    /// The gesture was one step, which undo takes back and redo repeats, on the chart too.
    void verifyOneUndoStep() {
        PlanDocument& document = m_app->document();
        const Workspace after = document.workspace();
        QCOMPARE(undoSteps(), 1);
        QVERIFY(document.isModified());
        QVERIFY(!document.isPlanOutOfDate());
        document.undoStack()->undo();
        QVERIFY(m_view->plan() == m_original);
        QVERIFY(document.project() == m_original->project);
        document.undoStack()->redo();
        QVERIFY(m_view->plan() == after.plan);
        QVERIFY(document.project() == after.project);
    }

    std::unique_ptr<WindowFixture> m_app;
    GanttView* m_view = nullptr;
    PlanPtr m_original;

private slots:
    void cleanup() { m_app.reset(); }

    void draggingASelectedBlockShowsTheFinishAndMovesIt() {
        openFreeLine();
        select({0, 1});
        const QPoint target = middleOf(*m_view, {2, 1});
        dragOver(*m_view, middleOf(*m_view, {0, 1}), target);
        QVERIFY(proposal());
        const QStringList promised = proposal()->lines;
        QCOMPARE(undoSteps(), 0);
        QTest::mouseRelease(m_view->viewport(), Qt::LeftButton, {}, target);
        QCOMPARE(plan().schedule.order, (std::vector{1, 2, 0, 3, 4, 5}));
        QCOMPARE(promised, outcomeLines(*m_original, plan(), Objective::Makespan));
        verifyOneUndoStep();
    }

    void aPlainDragOfAnotherBlockMovesNothing() {
        openFreeLine();
        dragAndDrop(*m_view, middleOf(*m_view, {0, 1}), middleOf(*m_view, {2, 1}));
        QCOMPARE(undoSteps(), 0);
    }

    void shiftDragsAnyBlockAcrossBlockRows() {
        openFreeLine();
        m_app->trigger("rowsByBlock");
        const QPoint from = middleOf(*m_view, {3, 0});
        dragAndDrop(*m_view, from, {from.x(), middleOf(*m_view, {1, 0}).y()}, Qt::ShiftModifier);
        QCOMPARE(plan().schedule.order, (std::vector{0, 3, 1, 2, 4, 5}));
        verifyOneUndoStep();
    }

    void draggingAJobToAnotherTeam() {
        open(exampleProject());
        m_app->trigger("rowsByTeam");
        select({0, 1});
        const QPoint from = middleOf(*m_view, {0, 1});
        dragAndDrop(*m_view, from, {from.x(), middleOf(*m_view, {0, 0}).y()});
        QCOMPARE(plan().schedule.at(0, 1).team, 0);
        verifyOneUndoStep();
    }

    void draggingABlockToAnotherLane() {
        open(branchingLine());
        const auto dragToLaneA = [this](int block) {
            const QPoint from = middleOf(*m_view, {block, 1});
            dragAndDrop(*m_view, from, {from.x(), middleOf(*m_view, {0, 1}).y()}, Qt::ShiftModifier);
        };
        dragToLaneA(2);
        PANELPLAN_VERIFY_MENTIONS(m_app->status(), "Not changed|Z");
        dragToLaneA(1);
        QCOMPARE(plan().schedule.at(1, 1).lane, 0);
        QCOMPARE(plan().schedule.order, m_original->schedule.order);
        verifyOneUndoStep();
    }

    void theChartExplainsQueuesDaysAndBreaches() {
        open(branchingLine());
        const auto tipAt = [this](QPointF point) { return textAt(*m_view->chart(), m_view->chartLayout(), point); };
        const GanttLayout& layout = m_view->chartLayout();
        PANELPLAN_VERIFY_MENTIONS(tipAt(layout.spanRect(0, {0, 60}).center()), "12 of at most 12");
        PANELPLAN_VERIFY_MENTIONS(tipAt(layout.queueRect(4, {240, 420}).center()),
                                  "Queued in front of Out|Z: 4 h to 8 h");
        PANELPLAN_VERIFY_MENTIONS(tipAt(layout.spanRect(1, {600, 660}).center()), "W at Cut|Is held back 21 h");
        select({2, 0});
        PANELPLAN_VERIFY_MENTIONS(m_app->find<QTextBrowser>("inspectorStory")->toPlainText(),
                                  "Z enters apart from X|Pair: P1|Weld, lane B");
        QTest::keyClick(m_view, Qt::Key_Down);
        QCOMPARE(m_view->marks().selected, (VisitRef{2, 1}));
        m_view->setTimeCursor(300);
        PANELPLAN_VERIFY_MENTIONS(m_app->find<QWidget>("lineDrawing")->accessibleDescription(),
                                  "Weld, lane A: X|Weld, lane B: Empty|Queued: Z");
    }

    void aDropThatBreaksARuleIsRefusedWithTheReason() {
        open(exampleProject());
        select({1, 0});
        const QPoint target = middleOf(*m_view, {0, 0});
        dragOver(*m_view, middleOf(*m_view, {1, 0}), target);
        QCOMPARE(proposal()->lines, QStringList("Y must come after X."));
        QTest::mouseRelease(m_view->viewport(), Qt::LeftButton, {}, target);
        PANELPLAN_VERIFY_MENTIONS(m_app->status(), "Y must come after X.");

        m_app->trigger("rowsByTeam");
        dragAndDrop(*m_view, middleOf(*m_view, {1, 0}), middleOf(*m_view, {0, 1}));
        PANELPLAN_VERIFY_MENTIONS(m_app->status(), "Team B is not qualified for S1.");
        QCOMPARE(undoSteps(), 0);
    }

    void escapeOrANewPlanCancelsADrag() {
        openFreeLine();
        const std::array<std::function<void()>, 2> interruptions{[&] { QTest::keyClick(m_view, Qt::Key_Escape); },
                                                                 [&] { m_app->document().setPreview(examplePlan()); }};
        for (const auto& interrupt : interruptions) {
            select({0, 1});
            const QPoint target = middleOf(*m_view, {2, 1});
            dragOver(*m_view, middleOf(*m_view, {0, 1}), target);
            QVERIFY(proposal());
            interrupt();
            QTest::mouseRelease(m_view->viewport(), Qt::LeftButton, {}, target);
            QCOMPARE(undoSteps(), 0);
        }
    }

    void nothingIsOfferedWhilePreviewingOrOutOfDate() {
        openFreeLine();
        select({0, 1});
        QVERIFY(m_app->action("moveLater")->isEnabled());
        m_app->document().setPreview(withBlockAt(*m_original, 5, 4));
        QVERIFY(!m_app->action("moveLater")->isEnabled());
        QVERIFY(!m_app->action("pinPlace")->isEnabled());
        m_app->document().setPreview(nullptr);
        QVERIFY(m_app->action("moveLater")->isEnabled());

        m_app->document().edit("Edit", [](Workspace& workspace) { workspace.project.blocks.removeLast(); });
        QApplication::processEvents();
        QVERIFY(!m_app->action("pinPlace")->isEnabled());
        QVERIFY(!m_view->marks().grips);
        dragAndDrop(*m_view, middleOf(*m_view, {0, 1}), middleOf(*m_view, {2, 1}));
        QVERIFY(m_view->plan() == m_original);
    }

    void theKeyboardMovesABlock() {
        openFreeLine();
        select({0, 0});
        QTest::keyClick(m_view, Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(plan().schedule.order[1], 0);
        verifyOneUndoStep();
    }

    void theKeyboardHandsAJobOn() {
        open(exampleProject());
        select({0, 1});
        QTest::keyClick(m_view, Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(plan().schedule.at(0, 1).team, 0);
        verifyOneUndoStep();
    }

    void aPlaceCanBeTyped() {
        openFreeLine();
        select({0, 0});
        m_app->answerDialog([](QDialog& dialog) {
            static_cast<QInputDialog&>(dialog).setIntValue(6);
            dialog.accept();
        });
        m_app->trigger("moveToPlace");
        QCOMPARE(plan().schedule.order[5], 0);
        verifyOneUndoStep();
    }

    void theMenuListsTeamsWithTheirFinish() {
        open(exampleProject());
        const QPoint point = middleOf(*m_view, {1, 1});
        QContextMenuEvent request(QContextMenuEvent::Mouse, point, m_view->viewport()->mapToGlobal(point));
        QApplication::sendEvent(m_view->viewport(), &request);
        QVERIFY(m_app->find<QMenu>("blockMenu")->isVisible());
        m_app->find<QMenu>("blockMenu")->close();
        auto* teams = m_app->find<QMenu>("teamMenu");
        emit teams->aboutToShow();
        QCOMPARE(teams->actions().at(0)->text(), "A: Finish 15 h, 1 h later");
        teams->actions().at(0)->trigger();
        QCOMPARE(plan().score.makespan, 15 * 60);
        verifyOneUndoStep();
    }

    void pinning_data() {
        QTest::addColumn<QString>("action");
        QTest::addColumn<int>("places");
        QTest::addColumn<int>("teams");
        QTest::newRow("place") << "pinPlace" << 1 << 0;
        QTest::newRow("team") << "pinTeam" << 0 << 1;
        QTest::newRow("up to here") << "pinUpTo" << 3 << 12;
    }

    void pinning() {
        QFETCH(QString, action);
        openFreeLine();
        select({2, 1});
        m_app->trigger(action);
        int places = 0;
        int teams = 0;
        for (const Block& block : m_app->document().project().blocks) {
            places += block.position ? 1 : 0;
            teams += static_cast<int>(block.teams.size());
        }
        QTEST(places, "places");
        QTEST(teams, "teams");
        QCOMPARE(plan().schedule, m_original->schedule);
        verifyOneUndoStep();

        m_app->trigger(action == "pinUpTo" ? "unpinAll" : action);
        QVERIFY(m_app->document().project() == m_original->project);
        QVERIFY(!m_app->document().isPlanOutOfDate());
    }

    void theInspectorExplainsWaitsAndLeavesTheBarInPlace() {
        Project project = exampleProject();
        project.stations[1].name = "<i>Web</i> & welding";
        open(project);
        const double left = m_view->barRect({1, 0}).left();
        select({1, 0});
        QCOMPARE(m_view->barRect({1, 0}).left(), left);
        m_app->trigger("showCriticalPath");
        QVERIFY(m_app->find("inspector")->isVisible());
        PANELPLAN_VERIFY_MENTIONS(m_app->find<QTextBrowser>("inspectorStory")->toPlainText(),
                                  "Place 2 of 2|by X, which is still at <i>Web</i> & welding.|5 h to 9 h|"
                                  "Waits 1 h for parts: Frame|On the critical path");
        QCOMPARE(m_view->marks().critical, (std::vector{true, true, false, true}));
    }

    void scrubbingShowsTheLine() {
        open(exampleProject());
        QWidget* line = m_app->find("lineDrawing");
        QVERIFY(!line->isVisible());
        dragAndDrop(*m_view, onAxis(*m_view, 60), onAxis(*m_view, 6 * 60 + 20));
        QVERIFY(line->isVisible());
        QCOMPARE(line->accessibleDescription(), "S1: Y, Blocked\nS2: X, B\nFrame: 1/2");
        m_app->trigger("showLine");
        QVERIFY(!line->isVisible());
    }

    void loadsAndBuffersFollowTheShownPlan() {
        open(exampleProject());
        m_app->trigger("showLoads");
        m_app->trigger("showBuffers");
        QVERIFY(m_app->find("bufferStrip")->isVisible());
        PANELPLAN_VERIFY_MENTIONS(m_app->find<QLabel>("limitLabel")->text(), "Station S2 limits");
        Project starved = exampleProject();
        starved.parts[0].rate = 0.1;
        m_app->document().setPreview(planAsEntered(starved));
        PANELPLAN_VERIFY_MENTIONS(m_app->find<QLabel>("limitLabel")->text(), "supply of Frame");
        m_app->document().reset({});
        QVERIFY(!m_view->plan());
    }

    void aBlockIsFoundByItsId() {
        open(randomProject(1, {.blocks = 200, .everyRule = false}));
        QTest::keyClicks(m_app->find<QLineEdit>("findBlock"), "b257\r");
        QApplication::processEvents();
        QCOMPARE(m_view->marks().selected.block, 156);
        QVERIFY(m_view->chartLayout().barsRect().contains(m_view->barRect({156, 0})));
        for (const char* rows : {"rowsByBlock", "rowsByTeam", "rowsByStation"}) {
            m_app->trigger(rows);
            QApplication::processEvents();
            QVERIFY2(m_view->chartLayout().barsRect().contains(m_view->barRect({156, 0})), rows);
        }
    }

    void undoTakesAMoveFromTheStatusBar() {
        openFreeLine();
        select({0, 0});
        m_app->trigger("moveLater");
        PANELPLAN_VERIFY_MENTIONS(m_app->status(), "to place 2");
        m_app->trigger("undo");
        QCOMPARE(m_app->status(), QString());
    }

    void nowMovesOnWithTheLineThoughThePlanIsOlder() {
        open(exampleProject());
        m_app->document().edit("Next day", [](Workspace& workspace) {
            workspace.baseline = workspace.plan;
            workspace.progress.now = 8.0;
        });
        QCOMPARE(m_view->now(), 8 * 60);
        QVERIFY(m_app->find("planBanner")->isVisible());
        QVERIFY(!m_view->marks().grips);
        m_app->trigger("undo");
        QCOMPARE(m_view->now(), 0);
        QVERIFY(!m_app->find("planBanner")->isVisible());
    }

    void theChosenColoursReachBarsLegendAndPicture() {
        Project project = exampleProject();
        project.blocks[0].attributes = {{"Hull", 2041.0}, {"Type", QString("<b>deck")}};
        project.blocks[1].attributes = {{"Hull", 2042.0}};
        open(project);
        const ChartColors colors = ChartColors::paper();
        const auto colorOfY = [this] {
            return m_view->viewport()->grab().toImage().pixelColor(m_view->barRect({1, 1}).topLeft().toPoint() +
                                                                   QPoint(6, 6));
        };
        auto* choice = m_app->find<QComboBox>("colorChoice");
        QCOMPARE(choice->currentText(), "Colour: Hull");
        QCOMPARE(colorOfY(), colors.fill({Shade::Kind::Distinct, 1}));
        PANELPLAN_VERIFY_MENTIONS(m_app->find("planLegend")->accessibleDescription(), "Hull:\n2041\n2042");

        QTest::keyClick(choice, Qt::Key_End);
        QCOMPARE(colorOfY(), colors.fill({Shade::Kind::Missing}));
        m_app->answerFile(m_app->path("chart.svg"));
        m_app->trigger("exportSvg");
        QTRY_VERIFY(QFile::exists(m_app->path("chart.svg")));
        PANELPLAN_VERIFY_MENTIONS(QString::fromUtf8(readFile(m_app->path("chart.svg"))),
                                  "Type:|&lt;b&gt;deck|Not given|" + colorOfY().name());

        m_app->document().reset({.project = exampleProject(), .plan = examplePlan()});
        QCOMPARE(choice->currentText(), "Colour: Block");
    }
};

PANELPLAN_TEST(PlanViewTest);
#include "plan_view_test.moc"
