#include "app/pages/tables/sheet_model.h"
#include "core/engine/support/random.h"
#include "core/project/edits.h"
#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTest>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

class TableEditingTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    static Project fourBlocks() {
        return {.stations = {{.id = "S1"}},
                .blocks = {{.id = "B10", .hours = {{"S1", 2}}},
                           {.id = "B2", .name = "Deck"},
                           {.id = "B9", .name = "Side", .hours = {{"S1", 10}}},
                           {.id = "B1", .name = "Aft deck", .hours = {{"S1", 1.5}}}}};
    }

    [[nodiscard]] QString blockOrder() { return idsOf(m_desk->project(), Section::Blocks).join(u','); }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }
    void init() { m_desk->open(exampleProject()); }
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void aLineIsTypedFromNothing() {
        m_desk->open({}, "stations");
        QVERIFY(m_desk->find("stationsEmpty")->isVisible());
        m_desk->enter(0, "ID", "Fit\tFitting\nWeld");
        QVERIFY(!m_desk->find("stationsEmpty")->isVisible());
        m_desk->use("blocks");
        m_desk->enter(0, "ID", "007\tKeel\t2:30\t4\n008\t\t1,5");

        QCOMPARE(m_desk->shown("ID"), "007,008");
        QCOMPARE(m_desk->shown("Fitting (h)"), "2.5,1.5");
        QCOMPARE(m_desk->project().blocks[0].hours["Weld"], 4.0);
        QCOMPARE(m_desk->cursor(), "2 ID");
        QVERIFY(!m_desk->document().hasErrors());
        QVERIFY(m_desk->undoesIn(9));
    }

    void unreadableTextIsRefused_data() {
        QTest::addColumn<QString>("heading");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reason");
        QTest::newRow("word") << "S1 (h)" << "five" << "Row 1, S1: “five” is not a number of hours.";
        QTest::newRow("nan") << "S1 (h)" << "nan" << "“nan”";
        QTest::newRow("overflow") << "Frame (pcs)" << "1e999" << "“1e999”";
        QTest::newRow("fraction") << "Position (pinned)" << "1.5" << "not a place in the order";
        QTest::newRow("date") << "Due (h)" << "2027-03-22" << "needs the calendar";
        QTest::newRow("team") << "S1 (pinned team)" << "Z" << "“Z” is not in the list";
        QTest::newRow("twin") << "ID" << "Y" << "already has the ID Y";
        QTest::newRow("no id") << "ID" << " " << "cannot be empty";
    }

    void unreadableTextIsRefused() {
        QFETCH(QString, heading);
        QFETCH(QString, text);
        QFETCH(QString, reason);
        m_desk->clickCell(0, heading);
        m_desk->press(Qt::Key_F2);
        m_desk->type(text + u'\n');
        QVERIFY2(m_desk->refusal().contains(reason), qPrintable(m_desk->refusal()));
        const auto* editor = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        QVERIFY(editor);
        QCOMPARE(editor->text(), text);
        m_desk->press(Qt::Key_Escape);
        QCOMPARE(m_desk->refusal(), "");
        QVERIFY(m_desk->undoesIn(0));
    }

    void leavingACellStoresOrRefusesIt() {
        m_desk->clickCell(0, "S1 (h)");
        m_desk->type("7");
        m_desk->clickCell(1, "S1 (h)");
        m_desk->type("x");
        m_desk->clickCell(0, "Name");
        QCOMPARE(m_desk->shown("S1 (h)"), "7,2");
        QVERIFY(m_desk->refusal().contains("“x”"));
        QVERIFY(m_desk->undoesIn(1));
    }

    void aShortcutFindsTheTypedTextStored() {
        QAction command;
        command.setShortcut(Qt::Key_F12);
        m_desk->window().addAction(&command);
        Project seen;
        connect(&command, &QAction::triggered, this, [&] { seen = m_desk->project(); });
        m_desk->clickCell(0, "S1 (h)");
        m_desk->type("8");
        m_desk->press(Qt::Key_F12);
        QCOMPARE(seen.blocks[0].hours["S1"], 8.0);

        m_desk->click("projectName");
        m_desk->press(Qt::Key_A, Qt::ControlModifier);
        m_desk->type("Hull 12");
        m_desk->press(Qt::Key_F12);
        QCOMPARE(seen.name, "Hull 12");
        m_desk->use("blocks");
        QVERIFY(m_desk->undoesIn(2));
    }

    void openingAndClosingAnEditorChangesNoDigit() {
        QLocale::setDefault(QLocale(QLocale::German));
        Project project = exampleProject();
        project.blocks[0].hours["S1"] = 1234.0 + 1.0 / 3;
        m_desk->open(project);
        QCOMPARE(m_desk->cell(0, "S1 (h)").data().toString(), "1234,333");
        m_desk->clickCell(0, "S1 (h)");
        m_desk->press(Qt::Key_F2);
        m_desk->type("\n1,125\n");
        QVERIFY(m_desk->project().blocks[0] == project.blocks[0]);
        QCOMPARE(m_desk->project().blocks[1].hours["S1"], 1.125);
    }

    void efficienciesArePercentagesOrBlank() {
        m_desk->use("teams");
        m_desk->enter(0, "S1", "120%\t-");
        QCOMPARE(m_desk->project().teams[0].efficiency, (QMap<QString, double>{{"S1", 1.2}}));
        QVERIFY(m_desk->undoesIn(2));
    }

    void rowsAreAddedDuplicatedAndRemoved() {
        m_desk->open(fourBlocks());
        m_desk->clickCell(1, "Name");
        m_desk->click("blocksAddButton");
        m_desk->press(Qt::Key_Escape);
        QCOMPARE(blockOrder(), "B10,B2,B3,B9,B1");
        m_desk->select(3, "Name", 4, "Name");
        m_desk->click("blocksDuplicateButton");
        QCOMPARE(blockOrder(), "B10,B2,B3,B9,B1,B4,B5");
        QCOMPARE(m_desk->shown("S1 (h)"), "2,,,10,1.5,10,1.5");
        m_desk->click("blocksRemoveButton");
        m_desk->clickRowHeader(0);
        m_desk->clickRowHeader(2, Qt::ControlModifier);
        m_desk->press(Qt::Key_Delete);
        QCOMPARE(m_desk->shown("ID"), "B2,B9,B1");
        QVERIFY(m_desk->undoesIn(4));
    }

    void rowsAreMovedByKeysAndByDragging() {
        m_desk->open(fourBlocks());
        m_desk->select(0, "Name", 1, "Name");
        for (int step = 0; step < 3; ++step)
            m_desk->press(Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(blockOrder(), "B9,B1,B10,B2");

        m_desk->clickRowHeader(3);
        QWidget* header = m_desk->table().verticalHeader()->viewport();
        QTest::mousePress(header, Qt::LeftButton, {}, m_desk->rowHeaderPoint(3));
        QTest::mouseMove(header, m_desk->rowHeaderPoint(2));
        QTest::mouseMove(header, m_desk->rowHeaderPoint(0) - QPoint(0, 8));
        QTest::mouseRelease(header, Qt::LeftButton, {}, m_desk->rowHeaderPoint(0) - QPoint(0, 8));
        QCOMPARE(blockOrder(), "B2,B9,B1,B10");
        QCOMPARE(m_desk->table().verticalHeader()->logicalIndex(0), 0);
        QCOMPARE(m_desk->table().selectedRecordRows(), QList<int>{0});
        QVERIFY(m_desk->undoesIn(3));
    }

    void sortingChangesTheProjectOnlyOnRequest() {
        m_desk->open(fourBlocks());
        m_desk->clickHeading("ID");
        QCOMPARE(m_desk->shown("ID"), "B1,B2,B9,B10");
        m_desk->clickHeading("S1 (h)");
        QCOMPARE(m_desk->shown("S1 (h)"), "1.5,2,10,");
        m_desk->clickHeading("S1 (h)");
        QCOMPARE(m_desk->shown("S1 (h)"), "10,2,1.5,");
        m_desk->clickHeading("S1 (h)");
        QCOMPARE(m_desk->shown("ID"), "B10,B2,B9,B1");
        QVERIFY(m_desk->undoesIn(0));

        m_desk->clickHeading("S1 (h)");
        m_desk->enter(0, "S1 (h)", "99");
        QCOMPARE(m_desk->shown("S1 (h)"), "99,2,10,");
        m_desk->press(Qt::Key_Up, Qt::AltModifier);
        QVERIFY(m_desk->refusal().contains("sorted"));
        m_desk->click("blocksKeepOrder");
        QCOMPARE(blockOrder(), "B1,B10,B9,B2");
        QCOMPARE(m_desk->shown("ID"), blockOrder());
        QVERIFY(m_desk->undoesIn(2));
    }

    void findFiltersAndEditsSpareHiddenRows() {
        m_desk->open(fourBlocks());
        m_desk->press(Qt::Key_F, Qt::ControlModifier);
        m_desk->type("DECK\n");
        QCOMPARE(m_desk->shown("ID"), "B2,B1");
        QVERIFY(m_desk->find<QLabel>("blocksSummary")->text().contains("2 of 4"));
        const QString firstMatch = m_desk->cursor();
        m_desk->press(Qt::Key_F3);
        QCOMPARE(firstMatch + "; " + m_desk->cursor(), "0 Name; 1 Name");

        m_desk->select(0, "S1 (h)", 1, "S1 (h)");
        m_desk->paste("6");
        m_desk->press(Qt::Key_Escape);
        QCOMPARE(m_desk->shown("S1 (h)"), "2,6,10,6");
        QVERIFY(m_desk->undoesIn(1));
    }

    void teamsAndBlocksAreChosenFromLists() {
        m_desk->clickCell(0, "S2 (pinned team)");
        m_desk->press(Qt::Key_F2);
        m_desk->press(Qt::Key_Down, Qt::AltModifier);
        m_desk->chooseFromMenu("B");
        QCOMPARE(m_desk->project().blocks[0].teams["S2"], "B");

        m_desk->use("blocks");
        m_desk->clickCell(1, "After");
        m_desk->press(Qt::Key_F2);
        m_desk->press(Qt::Key_F4);
        auto* list = QApplication::activePopupWidget()->findChild<QListWidget*>();
        QCOMPARE(list->count(), 1);
        list->setCurrentRow(0);
        QTest::keyClick(list, Qt::Key_Space);
        m_desk->chooseFromMenu("Done");
        QVERIFY(m_desk->project().blocks[1].after.isEmpty());
        m_desk->use("blocks");
        QVERIFY(m_desk->undoesIn(2));
    }

    void afterTakesBarsAndCommas() {
        m_desk->open(fourBlocks());
        m_desk->enter(0, "After", "B1, B2|B9");
        QCOMPARE(m_desk->project().blocks[0].after, (QStringList{"B1", "B2", "B9"}));
    }

    void renamingAndRemovingReachOtherTablesAndTheBaseline() {
        const PlanPtr plan = examplePlan();
        m_desk->document().reset({.project = plan->project, .plan = plan, .baseline = plan});
        m_desk->use("stations");
        m_desk->enter(1, "ID", "Weld");
        m_desk->use("blocks");
        m_desk->enter(0, "ID", "Keel");
        QCOMPARE(m_desk->shown("Weld (h)"), "5,5");
        QCOMPARE(m_desk->shown("After"), ",Keel");
        QVERIFY(m_desk->document().workspace().baseline->project == m_desk->project());
        QVERIFY(!m_desk->document().isPlanOutOfDate());

        m_desk->use("parts");
        m_desk->clickRowHeader(0);
        m_desk->press(Qt::Key_Delete);
        m_desk->use("blocks");
        QVERIFY(!m_desk->cell(0, "Frame (pcs)").isValid());
        QVERIFY(!m_desk->document().hasErrors());
    }

    void aScenarioSharesRenamesButNotRemovals() {
        m_desk->document().reset({.project = exampleProject(),
                                  .progress = {.actuals = {{.block = "X", .station = "S1", .start = 0.0}}},
                                  .scenarios = {{.name = "What if", .project = exampleProject()}}});
        m_desk->document().setOpenScenario(0);
        m_desk->enter(0, "ID", "Keel");
        m_desk->clickRowHeader(0);
        m_desk->press(Qt::Key_Delete);
        const Workspace& stored = m_desk->document().stored();
        QCOMPARE(blockOrder(), "Y");
        QCOMPARE(idsOf(stored.project, Section::Blocks), (QStringList{"Keel", "Y"}));
        QCOMPARE(stored.progress.actuals.value(0).block, "Keel");
    }

    void aFullTableKeepsItsPlaceAndItsLimit() {
        m_desk->open(
            randomProject(1, {.blocks = kMaxBlocks, .stations = 2, .teams = 0, .parts = 0, .everyRule = false}));
        m_desk->enter(3000, "S1 (h)", "77");
        const int scrolled = m_desk->table().verticalScrollBar()->value();
        QVERIFY(scrolled > 2900);
        m_desk->press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(m_desk->table().verticalScrollBar()->value(), scrolled);
        QCOMPARE(m_desk->table().selectedRecordRows(), QList<int>{3001});
        m_desk->press(Qt::Key_Insert);
        QVERIFY(m_desk->refusal().contains("at most"));
        QCOMPARE(m_desk->project().blocks.size(), kMaxBlocks);
    }

    void idsStayInSightWhenScrolledSideways() {
        m_desk->open(randomProject(1, {.stations = 20}));
        const auto rowHeader = [this] { return m_desk->table().model()->headerData(0, Qt::Vertical).toString(); };
        QCOMPARE(rowHeader(), "1");
        m_desk->clickCell(0, "After");
        QCOMPARE(rowHeader().simplified(), "1 B101");

        Project project = randomProject(1, {.stations = 20, .everyRule = false});
        project.blocks[0].id = "2041-double-bottom-aft-section-101P";
        m_desk->open(project);
        m_desk->table().horizontalScrollBar()->setValue(20);
        QCOMPARE(rowHeader().simplified(), "1 2041-double-bo…-section-101P");
    }

    void randomGesturesAreAllUndone() {
        const QStringList tables{"blocks", "stations", "teams", "parts", "outages", "absences", "shifts", "holidays"};
        const QStringList texts{"3", "S1", "T2", "B103", "2027-04-01", "8-16", "x\ty\n1\t2\n", "-1", ""};
        const QList<QKeyCombination> keys{Qt::Key_Delete,
                                          Qt::CTRL | Qt::Key_Delete,
                                          Qt::ALT | Qt::Key_Up,
                                          Qt::CTRL | Qt::Key_D,
                                          Qt::CTRL | Qt::Key_R,
                                          Qt::CTRL | Qt::Key_X,
                                          Qt::CTRL | Qt::SHIFT | Qt::Key_D};
        auto pick = [random = Random(7)](qsizetype count) mutable { return random.below(static_cast<int>(count)); };
        m_desk->open(randomProject(3, {.calendar = true}));
        for (int gesture = 0; gesture < 75; ++gesture) {
            if (gesture % 3 == 0)
                m_desk->use(tables[pick(tables.size())]);
            SheetModel& model = m_desk->table().sheetModel();
            const auto anyCell = [&] { return model.index(pick(model.rowCount()), pick(model.columnCount())); };
            if (pick(8) == 0)
                model.sort(pick(model.columnCount() + 1) - 1, Qt::AscendingOrder);
            m_desk->table().goTo(anyCell());
            m_desk->table().selectionModel()->select(anyCell(), QItemSelectionModel::Select);
            if (const int choice = pick(2 * keys.size()); choice < keys.size())
                m_desk->press(keys[choice].key(), keys[choice].keyboardModifiers());
            else
                m_desk->paste(texts[pick(texts.size())]);
            QCOMPARE(model.filledRows(), model.sheet().rowCount());
        }
        const int steps = m_desk->document().undoStack()->index();
        QVERIFY(steps > 15);
        QVERIFY(m_desk->undoesIn(steps));
    }
};

PANELPLAN_TEST(TableEditingTest);
#include "table_editing_test.moc"
