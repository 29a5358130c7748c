#include "app/pages/replan/placements_table.h"
#include "app/pages/replan/placing_board.h"
#include "core/base/files.h"
#include "tests/app/pages/replan/round_gestures.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QListWidget>
#include <QMimeData>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

namespace {

/// One station, a waiting place and two bays. Each block takes 2 h and then 6 h.
Workspace lineWithBays() {
    Project project{.stations = {{"S1"}, {.id = "S2", .lanes = {"A", "B"}, .waiting = 1}}};
    for (const char* id : {"P", "Q", "R", "S", "T"})
        project.blocks.append({.id = id, .hours = {{"S1", 2}, {"S2", 6}}});
    return {.project = project, .settings = kQuickSettings};
}

void clickPlace(WindowFixture& app, const LinePlace& place) {
    auto* board = static_cast<PlacingBoard*>(app.showPage("placingBoard"));
    QTest::mouseClick(board, Qt::LeftButton, {}, board->rectOf(place).center().toPoint());
}

void dropOn(QWidget* target, const QPoint& point, const QString& block) {
    const std::unique_ptr<QMimeData> carried(PlacingBoard::dragDataOf(block));
    QDragEnterEvent enter(point, Qt::CopyAction, carried.get(), Qt::LeftButton, {});
    QApplication::sendEvent(target, &enter);
    QDropEvent drop(point, Qt::CopyAction, carried.get(), Qt::LeftButton, {});
    QApplication::sendEvent(target, &drop);
}

void dropAtPlace(WindowFixture& app, const QString& block, const LinePlace& place) {
    auto* board = app.find<PlacingBoard>("placingBoard");
    dropOn(board, board->rectOf(place).center().toPoint(), block);
}

void chooseForPlaced(WindowFixture& app, int row, PlacementsTable::Section section, const QString& text) {
    QTest::keyClicks(app.find<PlacementsTable>("placements")->cellWidget(row, section), text);
}

void typeHoursLeft(const QString& hours) {
    QWidget* field = QApplication::focusWidget();
    QTest::keyClicks(field, hours);
    QTest::keyClick(field, Qt::Key_Return);
}

PlanPtr optimizedOpening(WindowFixture& app) {
    app.click("optimizeOpening");
    const bool isDone = QTest::qWaitFor([&] { return app.find("releaseOpening")->isEnabled(); }, 60'000);
    return isDone ? app.document().workspace().plan : nullptr;
}

} // namespace

class DayOneTest : public QObject {
    Q_OBJECT

private slots:
    void blocksArePlacedByMouseAndKeyboardThenPlannedAndReleased() {
        WindowFixture app(lineWithBays());
        app.click("dayOneBeforePlan");
        clickPlace(app, {1, "B"});
        typeHoursLeft("1.5");
        QVERIFY(app.find("findBlockToCome")->hasFocus());
        dropAtPlace(app, "Q", {1, "A"});
        chooseForPlaced(app, 1, PlacementsTable::State, "N");
        dropAtPlace(app, "R", {1, {}, true});
        QWidget* find = app.find("findBlockToCome");
        retype(find, "t");
        QTest::keyClick(find, Qt::Key_Return);
        for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_Return})
            QTest::keyClick(QApplication::focusWidget(), key);
        typeHoursLeft("0");
        QCOMPARE(app.document().workspace().progress.actuals,
                 (QList<Actual>{{.block = "P", .station = "S2", .hoursToGo = 1.5, .lane = "B"},
                                {.block = "Q", .station = "S2", .lane = "A", .arrived = true},
                                {.block = "R", .station = "S2", .waiting = true},
                                {.block = "T", .station = "S1", .hoursToGo = 0}}));
        QCOMPARE(app.find<QListWidget>("blocksToCome")->count(), 1);

        const PlanPtr plan = optimizedOpening(app);
        QVERIFY(plan);
        QCOMPARE(plan->schedule.finishOf(0), 90);
        QCOMPARE(plan->schedule.finishOf(1), 360);
        QCOMPARE(plan->score.makespan, 90 + 2 * 360);
        app.click("releaseOpening");
        QCOMPARE(app.document().workspace().baseline, plan);
        QVERIFY(app.find("nextDay")->isVisible() && !app.action("dayOne")->isEnabled());
        QCOMPARE(app.messages(), QStringList());
    }

    void aPlaceThatIsTakenRefusesAndABlockCanBeMovedOrTakenOff() {
        WindowFixture app(lineWithBays());
        app.trigger("dayOne");
        const auto actuals = [&] { return app.document().workspace().progress.actuals; };
        dropAtPlace(app, "P", {1, {}, true});
        dropAtPlace(app, "Q", {1, {}, true});
        QCOMPARE(static_cast<Banner*>(app.find("openingVerdict"))->text(),
                 "Waiting place before S2 is already taken by P.");
        QCOMPARE(actuals().size(), 1);
        dropAtPlace(app, "P", {0});
        QCOMPARE(actuals(), (QList<Actual>{{.block = "P", .station = "S1", .hoursToGo = 2}}));
        chooseForPlaced(app, 0, PlacementsTable::Where, "H");
        QCOMPARE(actuals(), (QList<Actual>{{.block = "P", .station = "S2", .hoursToGo = 0}}));
        dropOn(app.find<QListWidget>("blocksToCome")->viewport(), {5, 5}, "P");
        QVERIFY(actuals().isEmpty());
        QVERIFY(app.find("placingBoard")->isVisible());
        app.click("emptyLine");
        QVERIFY(app.find("optimizeForRelease")->isVisible());
    }

    void stocksAndNowAreCorrectedAfterReopening() {
        WindowFixture app({.project = exampleProject(), .settings = kQuickSettings});
        app.trigger("dayOne");
        report(app, "countOpeningStocks",
               [](QDialog& dialog) { dialog.findChild<QTableWidget*>("amounts")->item(0, 2)->setText("1"); });
        clickPlace(app, {1});
        chooseForPlaced(app, 0, PlacementsTable::TeamName, "B");
        app.answerFile(app.path("first.panelplan"));
        app.trigger("save");
        app.restart();
        app.answerFile(app.path("first.panelplan"));
        app.trigger("open");
        QWidget* now = app.showPage("openingNow");
        QVERIFY(now->isVisible());
        retype(now, "3");
        QTest::keyClick(now, Qt::Key_Return);
        QCOMPARE(app.document().workspace().progress.counts, (QList<StockCount>{{"Frame", 3.0, 1}}));
        const PlanPtr plan = optimizedOpening(app);
        QVERIFY(plan);
        QCOMPARE(plan->schedule.at(0, 1).team, 1);
        QCOMPARE(plan->schedule.finishOf(0), (3 + 4) * 60);
    }

    void aTableFillsTheLine() {
        WindowFixture app(lineWithBays());
        writeFile(app.path("line.csv"), "block,station,lane,hours to go,waiting\nQ,S2,B,4,\nP,S2,,,yes\n");
        app.answerFile(app.path("line.csv"));
        app.trigger("importActuals");
        const auto* table = app.find<PlacementsTable>("placements");
        QVERIFY(table->isVisible());
        QCOMPARE(table->rowCount(), 2);
        const auto where = [&](int row) {
            return static_cast<QComboBox*>(table->cellWidget(row, PlacementsTable::Where))->currentText();
        };
        QCOMPARE(where(0), "Waiting place before S2");
        QCOMPARE(where(1), "S2, lane B");
        const PlanPtr plan = optimizedOpening(app);
        QVERIFY(plan);
        QCOMPARE(plan->schedule.finishOf(1), 4 * 60);
    }
};

PANELPLAN_TEST(DayOneTest);
#include "day_one_test.moc"
