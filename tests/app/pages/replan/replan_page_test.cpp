#include "app/pages/replan/replan_tabs.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/style/banner.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>
#include <QTreeWidget>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

class ReplanPageTest : public QObject {
    Q_OBJECT

private slots:
    void formsOfferNowAsADateFromTheFirstDay() {
        const PlanPtr plan = test::planAsEntered(test::randomProject(7, {.everyRule = false, .calendar = true}));
        WindowFixture app({.project = plan->project, .plan = plan, .baseline = plan});
        QString offered;
        app.answerDialog([&](QDialog& dialog) {
            offered = dialog.findChild<QLineEdit*>("from")->text();
            dialog.reject();
        });
        app.click("stationDown");
        QVERIFY(offered.contains(u':'));
        QCOMPARE(offered, app.find<QLineEdit>("now")->text());
    }

    void oneLaneBreaksDownAndABlockIsFoundInAWaitingPlace() {
        Project project{.stations = {{"S1"}, {.id = "S2", .lanes = {"A", "B"}, .waiting = 1}}};
        for (const char* id : {"P", "Q", "R"})
            project.blocks.append({.id = id, .hours = {{"S1", 1}, {"S2", 4}}});
        const PlanPtr plan = test::planAsEntered(project);
        WindowFixture app(
            {.project = project, .settings = kQuickSettings, .plan = plan, .baseline = plan, .progress = {2.5}});
        report(app, "stationDown", [](QDialog& dialog) {
            QVERIFY(!dialog.findChild<QComboBox*>("lane")->isEnabled());
            dialog.findChild<QComboBox*>("subject")->setCurrentIndex(1);
            dialog.findChild<QComboBox*>("lane")->setCurrentText("A");
        });
        QCOMPARE(app.document().project().stations[1].outages, (QList<Window>{{2.5, 6.5, "A"}}));

        auto* table = app.find<QTableView>("actuals");
        QCOMPARE(actualsCell(app, "Q", "S2", ActualsModel::Lane).data(), "B");
        table->setCurrentIndex(actualsCell(app, "Q", "S2", ActualsModel::Queued));
        QTest::keyClick(table, Qt::Key_Space);
        QTRY_COMPARE(actualsCell(app, "Q", "S2", ActualsModel::State).data(), "Queued");
        replanAndWait(app);
        QCOMPARE(app.document().workspace().plan->schedule.at(0, 1).end, 9 * 60);
    }

    void aPlainLineHasNoColumnsForLanes() {
        WindowFixture app(runningExample(4));
        app.showPage("actuals");
        QVERIFY(app.find<QTableView>("actuals")->isColumnHidden(ActualsModel::Lane));
        QVERIFY(app.find<QTableView>("actuals")->isColumnHidden(ActualsModel::Queued));
    }

    void aWeekSurvivesClosingAndReopening() {
        const Project project =
            test::randomProject(7, {.blocks = 10, .teams = 5, .everyRule = false, .calendar = true});
        const PlanPtr monday = test::planAsEntered(project);
        WindowFixture app({.project = project, .settings = kQuickSettings, .plan = monday});
        const auto workspace = [&]() -> const Workspace& { return app.document().workspace(); };
        app.click("releaseFirst");
        QCOMPARE(workspace().baseline, monday);
        QVERIFY(verdictOf(app).contains("on plan"));

        app.click("nextDay");
        QCOMPARE(workspace().progress.now, Moment(QString("2027-03-23T07:30")));
        enterNow(app, "10:00");
        typeActual(app, actualsCell(app, "B101", "S1", ActualsModel::Start), "8:15");
        report(app, "stationDown", [](QDialog& dialog) { dialog.findChild<QDoubleSpinBox*>("hours")->setValue(3); });
        QCOMPARE(workspace().project.stations[0].outages,
                 (QList<Window>{{QString("2027-03-23T10:00"), QString("2027-03-23T14:00")}}));
        report(app, "rushBlock", [](QDialog& dialog) {
            retype(dialog.findChild<QLineEdit*>("id"), "<b>R1");
            dialog.findChild<QTableWidget*>("amounts")->item(0, 1)->setText("2:30");
        });
        QCOMPARE(workspace().project.blocks.last().hours["S1"], 2.5);
        QCOMPARE(firstColumnOf(app, "news"), QStringList({"Station down", "New block"}));

        replanAndWait(app);
        const PlanPtr tuesday = workspace().plan;
        QCOMPARE(tuesday->schedule.at(0, 0).start, 45);
        QCOMPARE(tuesday->schedule.order[*workspace().project.blocks.last().position - 1], 10);
        QVERIFY(firstColumnOf(app, "moved").contains("<b>R1"));
        QVERIFY(app.find<GanttView>("replanChart")->chart()->hasGhosts());
        const QStringList sheets = firstColumnOf(app, "sheets");
        app.click("releaseNew");
        QCOMPARE(workspace().baseline, tuesday);
        QCOMPARE(firstColumnOf(app, "sheets"), sheets);

        app.answerDialog([&](QDialog& dialog) {
            app.answerFile(app.path("sheets.pdf"));
            QTimer::singleShot(0, &dialog, [&dialog] {
                dialog.findChild<QPushButton*>("savePdf")->click();
                dialog.reject();
            });
        });
        app.click("printSheets");
        QVERIFY(readFile(app.path("sheets.pdf")).startsWith("%PDF"));

        const Progress progress = workspace().progress;
        app.answerFile(app.path("week.panelplan"));
        app.trigger("save");
        app.restart();
        app.answerFile(app.path("week.panelplan"));
        app.trigger("open");
        QCOMPARE(workspace().progress, progress);
        QVERIFY(workspace().baseline->schedule == tuesday->schedule);

        enterNow(app, "2027-03-26 09:00");
        replanAndWait(app);
        const Plan& friday = *workspace().plan;
        QVERIFY(friday.score.makespan <= tuesday->score.makespan);
        for (std::size_t visit = 0; visit < friday.schedule.visits.size(); ++visit) {
            QCOMPARE(std::min(friday.now, friday.schedule.visits[visit].start),
                     std::min(friday.now, tuesday->schedule.visits[visit].start));
        }
        QCOMPARE(app.messages(), QStringList());
    }

    void aContradictionIsNamedUntilItIsTakenBack() {
        WindowFixture app(runningExample(7));
        auto* table = static_cast<QTableView*>(app.showPage("actuals"));
        const QAbstractItemModelTester tester(table->model());
        QCOMPARE(actualsCell(app, "X", "S2", ActualsModel::HoursToGo).data(), "2.5");
        typeActual(app, actualsCell(app, "X", "S1", ActualsModel::End), "4");
        typeActual(app, actualsCell(app, "X", "S2", ActualsModel::Start), "3.5");
        QVERIFY(verdictOf(app).contains("Both cannot be true"));
        QCOMPARE(actualsCell(app, "X", "S1", ActualsModel::State).data(), "Cannot be true");
        QVERIFY(!app.find("replan")->isEnabled());

        table->setFocus();
        QTest::keyClick(table, Qt::Key_Delete);
        QCOMPARE(app.document().workspace().progress.actuals, (QList<Actual>{{"X", "S1", {}, 4.0}}));
        QVERIFY(app.find("replan")->isEnabled());
        for (int step = 0; step < 3; ++step)
            app.document().undoStack()->undo();
        QVERIFY(app.document().workspace().progress.actuals.isEmpty());
        QVERIFY(!app.document().isModified());
    }

    void theJobOfATeamThatLeavesIsHandedOver() {
        WindowFixture app(runningExample(7));
        report(app, "teamAway", [](QDialog& dialog) {
            auto* successor = dialog.findChild<QComboBox*>("successor");
            QVERIFY(!successor->isVisible());
            dialog.findChild<QComboBox*>("subject")->setCurrentText("B");
            QVERIFY(successor->isVisible());
            successor->setCurrentText("goes to A");
        });
        replanAndWait(app);
        QVERIFY(app.document().workspace().plan->schedule.at(0, 1) == (Visit{0, 180, 300, 570, 570}));
        QCOMPARE(firstColumnOf(app, "sheets"), QStringList({"A", "B"}));
    }

    void lateAndCountedPartsAreListedAndCanBeRemoved() {
        WindowFixture app(runningExample(7));
        report(app, "lateParts", [](QDialog& dialog) { retype(dialog.findChild<QLineEdit*>("until"), "12"); });
        QVERIFY2(verdictOf(app).contains("17 h (3 h later)"), qPrintable(verdictOf(app)));
        report(app, "countStocks", [](QDialog& dialog) {
            auto* amounts = dialog.findChild<QTableWidget*>("amounts");
            QCOMPARE(amounts->item(0, 1)->text(), "2");
            amounts->setFocus();
            QTest::keyClicks(amounts->indexWidget(amounts->currentIndex()), "1");
        });
        QVERIFY2(verdictOf(app).contains("18 h (4 h later)"), qPrintable(verdictOf(app)));
        QCOMPARE(firstColumnOf(app, "news"), QStringList({"Late parts", "Counted: 1"}));

        app.find<QTabWidget>("replanTabs")->setCurrentIndex(ReplanTabs::News);
        auto* news = app.find<QTreeWidget>("news");
        news->setCurrentItem(news->topLevelItem(0));
        app.click("removeNews");
        QVERIFY(app.document().workspace().progress.lateParts.isEmpty());
    }

    void aDialogKeepsWhatItRefuses() {
        WindowFixture app(runningExample(7));
        app.answerDialog([](QDialog& dialog) {
            retype(dialog.findChild<QLineEdit*>("id"), "X");
            dialog.accept();
            const bool staysOpen = dialog.isVisible() && dialog.findChild<QWidget*>("refusal")->isVisible();
            dialog.reject();
            QVERIFY(staysOpen);
        });
        app.click("rushBlock");
        QVERIFY(!app.document().isModified());
    }

    void actualsAreImportedInOneStepOrNotAtAll() {
        WindowFixture app(runningExample(7));
        writeFile(app.path("bad.csv"), "block,station,end\nX,S1,4\nZ,S1,5\n");
        app.answerFile(app.path("bad.csv"));
        app.trigger("importActuals");
        QVERIFY(app.messages().value(0).contains("row 3"));
        QVERIFY(!app.document().isModified());
        writeFile(app.path("good.csv"), "block,station,end\nX,S1,4\nY,S1,6\n");
        app.answerFile(app.path("good.csv"));
        app.click("importActualsButton");
        QCOMPARE(app.document().workspace().progress.actuals.size(), 2);
        QCOMPARE(app.document().undoStack()->count(), 1);
    }

    void theNowLineIsDraggedAndThePlanWithdrawn() {
        WindowFixture app(runningExample(1));
        app.find<QTabWidget>("replanTabs")->setCurrentIndex(ReplanTabs::Chart);
        auto* chart = static_cast<GanttView*>(app.showPage("replanChart"));
        const QRectF bar = chart->barRect({0, 1});
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, QPoint(qRound(bar.center().x()), 6));
        QVERIFY(std::abs(std::get<double>(app.document().workspace().progress.now) - 7) < 0.3);
        app.answerMessage(QMessageBox::Ok);
        app.click("withdraw");
        QVERIFY(!app.document().workspace().baseline);
        QVERIFY(app.find("releaseFirst")->isVisible());
    }
};

PANELPLAN_TEST(ReplanPageTest);
#include "replan_page_test.moc"
#include "tests/app/pages/replan/round_gestures.h"
