#include "app/render/chart/axis_marks.h"
#include "tests/app/support/gestures.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QScrollBar>
#include <QSignalSpy>
#include <QTextDocument>
#include <QToolTip>

using namespace panelplan;
using namespace panelplan::test;

namespace {

PlanPtr datedPlan(int blocks = 20) {
    return planAsEntered(randomProject(2, {.blocks = blocks, .everyRule = false, .calendar = true}));
}

} // namespace

class GanttViewTest : public QObject {
    Q_OBJECT

    void show(PlanPtr plan) {
        m_view = std::make_unique<GanttView>();
        m_view->setPlan(std::move(plan));
        m_view->resize(900, 360);
        m_view->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_view.get()));
    }

    void turnWheel(QPointF point, int notches) {
        QWheelEvent wheel(point, point, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(m_view->viewport(), &wheel);
    }

    [[nodiscard]] const TimeScale& scale() const { return m_view->chartLayout().scale; }

    std::unique_ptr<GanttView> m_view;

private slots:
    void cleanup() { m_view.reset(); }

    void theAxisMapsBothWays() {
        const PlanPtr plan = datedPlan();
        for (const AxisMode mode : {AxisMode::Hours, AxisMode::Dates, AxisMode::FullDays}) {
            const TimeAxis axis(plan->calendar, mode);
            for (Minutes minute = 0; minute < 6000; minute += 90) {
                QCOMPARE(axis.minuteAt(axis.startOf(minute)), minute);
                QCOMPARE(axis.minuteAt(axis.endOf(minute)), minute);
            }
        }
        // The lunch break follows the first 270 minutes.
        const TimeAxis days(plan->calendar, AxisMode::FullDays);
        QCOMPARE(days.endOf(270), 270.0);
        QCOMPARE(days.startOf(270), 330.0);
    }

    void timeOffIsShaded() {
        const TimeScale days{TimeAxis(datedPlan()->calendar, AxisMode::FullDays)};
        const AxisMarks marks = axisMarks(days, 1500, 14);
        QVERIFY(std::ranges::count(marks.timeOff, std::pair(270.0, 330.0)) == 1);
        QVERIFY(std::ranges::count(marks.timeOff, std::pair(600.0, 1440.0)) == 1);
        QCOMPARE(marks.lower.front().labels.first(), "07:30");
    }

    void ticksStayFewAtAnyZoom() {
        for (const AxisMode mode : {AxisMode::Hours, AxisMode::Dates, AxisMode::FullDays}) {
            TimeScale zoomed{TimeAxis(datedPlan()->calendar, mode)};
            for (int halvings = 0; halvings < 24; ++halvings) {
                zoomed.pixelsPerUnit = std::ldexp(12, -halvings);
                const AxisMarks marks = axisMarks(zoomed, 1000, 14);
                QVERIFY(!marks.lower.empty());
                QVERIFY(marks.lower.size() + marks.upper.size() + marks.timeOff.size() < 1000);
            }
        }
    }

    void ghostsAreMatchedByIdAndShownWhereTheyDiffer() {
        const PlanPtr baseline = examplePlan();
        Project project = exampleProject();
        std::ranges::reverse(project.blocks);
        QVERIFY(!GanttChart(*planAsEntered(project), RowMode::Stations, AxisMode::Hours, baseline.get()).hasGhosts());

        project.blocks[0].hours["S2"] = 10;
        const PlanPtr plan = planAsEntered(project);
        const GanttChart chart(*plan, RowMode::Stations, AxisMode::Hours, baseline.get());
        QVERIFY(chart.rows()[0].ghosts.empty());
        QCOMPARE(chart.rows()[1].ghosts.size(), 1);
        QCOMPARE(chart.rows()[1].ghosts[0].visit, (VisitRef{0, 1}));
        QCOMPARE(chart.rows()[1].ghosts[0].span, (Interval{600, 840}));
    }

    void workAndWaitsArePaintedApart() {
        show(examplePlan());
        const ChartColors colors = ChartColors::of(m_view->palette());
        const QImage image = m_view->viewport()->grab().toImage();
        const auto colorAt = [&](int row, Minutes minute) {
            return image.pixelColor(m_view->chartLayout().spanRect(row, {minute, minute}).center().toPoint());
        };
        QCOMPARE(colorAt(0, 20), colors.work);
        QCOMPARE(colorAt(0, 7 * 60), colors.blocked);
        QVERIFY(std::abs(colorAt(1, 4 * 60).hue() - colors.waitParts.hue()) < 5);
        QCOMPARE(colorAt(0, 13 * 60), colors.background);
    }

    void theWheelZoomsAroundTheMouse() {
        show(datedPlan());
        m_view->zoomToFit();
        const double fitted = scale().pixelsPerUnit;
        const double position = scale().positionAt(500);
        turnWheel({500, 150}, 4);
        QVERIFY(scale().pixelsPerUnit > 2 * fitted);
        QVERIFY(std::abs(scale().xOf(position) - 500) < 1);
        turnWheel({500, 150}, -20);
        QCOMPARE(scale().pixelsPerUnit, fitted);
        QCOMPARE(scale().origin, 0.0);
    }

    void draggingPansAndSelectsNothing() {
        show(datedPlan());
        turnWheel({500, 150}, 4);
        const double position = scale().positionAt(600);
        const int bar = m_view->horizontalScrollBar()->value();
        dragAndDrop(*m_view, {600, 150}, {450, 150});
        QVERIFY(std::abs(scale().xOf(position) - 450) < 1);
        QVERIFY(m_view->horizontalScrollBar()->value() > bar);
        QVERIFY(!m_view->marks().selected.isValid());
    }

    void aNewPlanKeepsZoomAndSelection() {
        const PlanPtr plan = datedPlan();
        show(plan);
        clickBar(*m_view, {3, 1});
        turnWheel({400, 150}, 4);
        const TimeScale before = scale();
        Project reordered = plan->project;
        reordered.blocks.swapItemsAt(3, 7);
        m_view->setPlan(planAsEntered(reordered));
        QCOMPARE(scale().pixelsPerUnit, before.pixelsPerUnit);
        QCOMPARE(scale().origin, before.origin);
        QCOMPARE(m_view->marks().selected, (VisitRef{7, 1}));
        m_view->setPlan(examplePlan());
        QVERIFY(!m_view->marks().selected.isValid());
    }

    void clicksFindTheirBarInEveryKindOfRow() {
        show(examplePlan());
        for (const RowMode mode : {RowMode::Stations, RowMode::Teams, RowMode::Blocks}) {
            m_view->setRowMode(mode);
            for (const VisitRef visit : {VisitRef{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
                clickBar(*m_view, visit);
                QCOMPARE(m_view->marks().selected, visit);
            }
            QTest::mouseClick(m_view->viewport(), Qt::LeftButton, {}, {500, 340});
            QVERIFY(!m_view->marks().selected.isValid());
        }
    }

    void hoveringExplainsABarInPlainText() {
        Project project = exampleProject();
        project.blocks[1].name = "<b>=1+1</b>";
        show(planAsEntered(project));
        const QPoint point = middleOf(*m_view, {1, 0});
        QHelpEvent help(QEvent::ToolTip, point, m_view->viewport()->mapToGlobal(point));
        QApplication::sendEvent(m_view->viewport(), &help);
        QTextDocument shown;
        shown.setHtml(QToolTip::text());
        PANELPLAN_VERIFY_MENTIONS(shown.toPlainText(), "Y <b>=1+1</b> at S1|Team A works 2 h|blocked 4 h by X");
        QToolTip::hideText();
    }

    void theKeyboardWalksTheBarsAndTellsScreenReaders() {
        show(examplePlan());
        const QList<std::pair<Qt::Key, VisitRef>> steps{{Qt::Key_Right, {0, 0}}, {Qt::Key_Right, {1, 0}},
                                                        {Qt::Key_Right, {1, 0}}, {Qt::Key_Down, {1, 1}},
                                                        {Qt::Key_Home, {0, 1}},  {Qt::Key_End, {1, 1}}};
        for (const auto& [key, visit] : steps) {
            QTest::keyClick(m_view.get(), key);
            QCOMPARE(m_view->marks().selected, visit);
        }
        PANELPLAN_VERIFY_MENTIONS(m_view->accessibleDescription(), "Y at S2|Waits 1 h for parts");
        const double fitted = scale().pixelsPerUnit;
        QTest::keyClick(m_view.get(), Qt::Key_Plus);
        QVERIFY(scale().pixelsPerUnit > fitted);
        QTest::keyClick(m_view.get(), Qt::Key_0);
        QCOMPARE(scale().pixelsPerUnit, fitted);
        QTest::keyClick(m_view.get(), Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(m_view->marks().cursor);
        QTest::keyClick(m_view.get(), Qt::Key_Escape);
        QVERIFY(!m_view->marks().selected.isValid());
        QVERIFY(!m_view->marks().cursor);
    }

    void theNowLineMovesOnlyIfAllowed() {
        show(examplePlan());
        const QSignalSpy dropped(m_view.get(), &GanttView::nowDropped);
        m_view->setNow(120);
        dragAndDrop(*m_view, onAxis(*m_view, 120), onAxis(*m_view, 480));
        QCOMPARE(m_view->marks().now, 120);
        QVERIFY(std::abs(*m_view->marks().cursor - 480) <= 2);

        m_view->setNowDraggable(true);
        dragAndDrop(*m_view, onAxis(*m_view, 120) + QPoint(0, 60), onAxis(*m_view, 300));
        QCOMPARE(dropped.size(), 1);
        QVERIFY(std::abs(dropped[0][0].toLongLong() - 300) <= 2);
    }

    void oddPlansAndSizesArePainted() {
        Project far = exampleProject();
        far.blocks[1].release = 1e7;
        Project idle = exampleProject();
        idle.blocks = {{.id = "Nothing to do"}};
        for (const Project& project : {far, idle, Project{.stations = {{.id = "S1"}}}}) {
            show(planAsEntered(project));
            m_view->setCriticalPathShown(true);
            for (const RowMode mode : {RowMode::Stations, RowMode::Teams, RowMode::Blocks}) {
                m_view->setRowMode(mode);
                for (const int notches : {0, 100}) {
                    turnWheel({880, 60}, notches);
                    QTest::keyClick(m_view.get(), Qt::Key_Down);
                    QCOMPARE(m_view->viewport()->grab().toImage().pixelColor(2, 2),
                             ChartColors::of(m_view->palette()).stripe);
                }
            }
        }
    }
};

PANELPLAN_TEST(GanttViewTest);
#include "gantt_view_test.moc"
