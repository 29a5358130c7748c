#include "app/widgets/charts/curve_chart.h"
#include "app/widgets/gantt/gantt_view.h"
#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/broken_rules.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/registry.h"

#include <QListWidget>
#include <QMenu>
#include <QSpinBox>
#include <QTableView>
#include <QTest>
#include <QTextBrowser>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace panelplan::test {

/// A planner's first visit, by mouse and keyboard. Each step goes on from the one before.
class WalkthroughTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowFixture> m_app;

    void chooseExport(const QString& actionName) {
        QAction* action = m_app->action(actionName);
        QTimer watch;
        connect(&watch, &QTimer::timeout, action, [action] {
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                menu->close();
            }
        });
        watch.start(10);
        m_app->click("exportButton");
    }

private slots:
    void initTestCase() {
        m_app = std::make_unique<WindowFixture>();
        m_app->window().start();
        QCOMPARE(m_app->document().project().blocks.size(), 20);
    }

    void editsTheTables() {
        auto* sideBar = m_app->find<QListWidget>("sideBar");
        const QListWidgetItem* blocks = sideBar->findItems("Blocks", Qt::MatchExactly).value(0);
        QTest::mouseClick(sideBar->viewport(), Qt::LeftButton, {}, sideBar->visualItemRect(blocks).center());
        auto* table = m_app->find<QTableView>("blocksTable");
        QTRY_VERIFY(table->isVisible());
        const QRect firstHours = table->visualRect(table->model()->index(0, 2));
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, firstHours.center());
        for (const char key : {'7', '.', '5'})
            QTest::keyClick(QApplication::focusWidget(), key);
        // Without Enter: saving must take what is being typed.
        m_app->answerFile(m_app->path("yard.panelplan"));
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadWorkspace(m_app->path("yard.panelplan")).project.blocks[0].hours["S1"], 7.5);
    }

    void watchesThePlanImprove() {
        m_app->find<QDoubleSpinBox>("timeLimit")->setValue(600);
        m_app->click("optimizeButton");
        const auto* gantt = m_app->find<GanttView>("planChart");
        const auto* convergence = m_app->find<CurveChart>("convergence");
        const auto hasImproved = [&] {
            const QList<QPointF> best = convergence->curves().value(0).points;
            return gantt->plan() && !best.isEmpty() && toHours(gantt->plan()->score.makespan) < best.first().y();
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasImproved(), 60'000);
        QVERIFY(gantt->isVisible());
        QVERIFY(convergence->isVisible());
        QVERIFY(m_app->document().isPreviewing());
        m_app->click("stopButton");
        QTRY_VERIFY_WITH_TIMEOUT(m_app->document().workspace().plan, 60'000);
        QVERIFY(gantt->plan()->score.makespan < gantt->plan()->origin.asEntered->makespan);
    }

    void inspectsABar() {
        auto* gantt = m_app->find<GanttView>("planChart");
        const VisitRef visit{0, 3};
        const QPoint bar = gantt->barRect(visit).center().toPoint();
        QHelpEvent hover(QEvent::ToolTip, bar, gantt->viewport()->mapToGlobal(bar));
        QApplication::sendEvent(gantt->viewport(), &hover);
        QVERIFY(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().contains("B101"));
        QToolTip::hideText();
        QTest::mouseClick(gantt->viewport(), Qt::LeftButton, {}, bar);
        QVERIFY(gantt->marks().selected == visit);
        const auto* story = m_app->find<QTextBrowser>("inspectorStory");
        QTRY_VERIFY(story->isVisible() && story->toPlainText().contains("Stiffener fitting"));
    }

    void exportsCsv() {
        m_app->answerFile(m_app->path("plan.csv"));
        chooseExport("exportCsv");
        const Plan& plan = *m_app->document().shownPlan();
        const Schedule exported = parseScheduleCsv(readFile(m_app->path("plan.csv")), m_app->document().project());
        QVERIFY(exported == plan.schedule);
        QCOMPARE(brokenRules(m_app->document().project(), plan.problem, exported), QStringList());
    }

    void exportsPdf() {
        m_app->answerDialog(
            [](QDialog& dialog) { QTest::mouseClick(dialog.findChild<QWidget*>("savePdf"), Qt::LeftButton); });
        m_app->answerFile(m_app->path("plan.pdf"));
        chooseExport("exportPdf");
        const QByteArray pdf = readFile(m_app->path("plan.pdf"));
        QVERIFY(pdf.startsWith("%PDF"));
        QVERIFY(pdf.trimmed().endsWith("%%EOF"));
        QVERIFY(pdf.count("/Type /Page\n") >= 3);
        QCOMPARE(m_app->messages(), QStringList());
    }

    void cleanupTestCase() { m_app.reset(); }
};

PANELPLAN_TEST(WalkthroughTest);

} // namespace panelplan::test

#include "walkthrough_test.moc"
