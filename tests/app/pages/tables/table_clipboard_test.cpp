#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class TableClipboardTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    [[nodiscard]] static QString copied() { return QGuiApplication::clipboard()->text().remove(u'\r'); }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }
    void init() { m_desk->open(exampleProject()); }

    void aPastedRangeAddsRowsInOneStep() {
        m_desk->clickCell(1, "ID");
        m_desk->paste("Y\t\t1,5\t2:30\r\n007\tDeck\t１２\t1,234.5\r\n1E5\t\t\t3\r\n");
        QCOMPARE(m_desk->shown("ID"), "X,Y,007,1E5");
        QCOMPARE(m_desk->shown("S1 (h)"), "3,1.5,12,");
        QCOMPARE(m_desk->shown("S2 (h)"), "5,2.5,1234.5,3");
        QCOMPARE(m_desk->table().selectedRecordRows(), (QList<int>{1, 2, 3}));
        QVERIFY(m_desk->undoesIn(1));
    }

    void pastedHoursAloneGetIds() {
        m_desk->clickCell(2, "S1 (h)");
        m_desk->paste("4\n5\n\n\n");
        QCOMPARE(m_desk->shown("ID"), "X,Y,Y 2,Y 3");
        QCOMPARE(m_desk->shown("S1 (h)"), "3,2,4,5");
    }

    void oneValueOrRowFillsTheSelection() {
        m_desk->select(0, "S1 (h)", 2, "S2 (h)");
        m_desk->paste("9\r\n");
        QCOMPARE(m_desk->shown("S1 (h)") + " " + m_desk->shown("S2 (h)"), "9,9 9,9");
        QVERIFY(m_desk->find<QLabel>("blocksSummary")->text().contains("Sum: 36"));
        m_desk->paste("1\t2");
        QCOMPARE(m_desk->shown("S1 (h)") + " " + m_desk->shown("S2 (h)"), "1,1 2,2");
        QVERIFY(m_desk->undoesIn(2));
    }

    void aBadPasteChangesNothing_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reason");
        QTest::newRow("word") << "1\t2\n3\t4\n5\t#N/A" << "Row 3, S2: “#N/A”";
        QTest::newRow("too wide") << QString("1\t").repeated(12) << "12 columns";
        QTest::newRow("too long") << QString("1\n").repeated(kMaxBlocks + 1) << "at most";
        QTest::newRow("open quote") << "\"1\t2" << "quot";
        QTest::newRow("unknown heading") << "ID\tS1\tS7\nX\t1\t2" << "“S7”";
        QTest::newRow("twin heading") << "ID\tS1\ts1\nX\t1\t2" << "Two pasted columns";
    }

    void aBadPasteChangesNothing() {
        QFETCH(QString, text);
        QFETCH(QString, reason);
        m_desk->clickCell(0, "S1 (h)");
        m_desk->paste(text);
        QVERIFY2(m_desk->refusal().contains(reason), qPrintable(m_desk->refusal()));
        QVERIFY(m_desk->undoesIn(0));
    }

    void headingsSteerPastedColumns() {
        m_desk->clickCell(2, "Name");
        m_desk->paste("Block no.\ts 2\tframe (pcs)\tS1\tafter\nZ\t7\t8\t9\tX|Y\n");
        const Block expected{.id = "Z", .hours = {{"S1", 9}, {"S2", 7}}, .parts = {{"Frame", 8}}, .after = {"X", "Y"}};
        QVERIFY(m_desk->project().blocks.value(2) == expected);
        QVERIFY(m_desk->undoesIn(1));
    }

    void hoursAreNotTakenForNumberedStations() {
        m_desk->open({.stations = {{.id = "1"}, {.id = "2"}}});
        m_desk->clickCell(0, "1 (h)");
        m_desk->paste("2\t1\n3\t4\n");
        QCOMPARE(m_desk->shown("1 (h)"), "2,3");
    }

    void everyTableSurvivesTheRoundTrip_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<bool>("withHeadings");
        for (const char* table :
             {"blocks", "stations", "teams", "parts", "outages", "absences", "shifts", "holidays"}) {
            QTest::addRow("%s", table) << table << false;
            QTest::addRow("%s with headings", table) << table << true;
        }
    }

    void everyTableSurvivesTheRoundTrip() {
        QFETCH(QString, table);
        QFETCH(bool, withHeadings);
        Project project = randomProject(5, {.blocks = 12, .calendar = true});
        project.stations[0].name = "=Fit \"A\"";
        project.stations[1].outages = {{QString("2027-03-23T10:00"), 40.25}};
        project.teams[0].absences = {{1.0 / 3, 2.0}};
        project.blocks[0].name = "two\nlines\tand a tab";
        project.blocks[1].name = "'quoted";
        project.blocks[2].due = QString("2027-04-03T17:30");
        m_desk->open(project, table);
        m_desk->press(Qt::Key_A, Qt::ControlModifier);
        m_desk->press(Qt::Key_C, withHeadings ? Qt::ControlModifier | Qt::ShiftModifier : Qt::ControlModifier);

        const bool holdsRecords = QStringList{"blocks", "stations", "teams", "parts"}.contains(table);
        m_desk->press(holdsRecords || table == "shifts" ? Qt::Key_Backspace : Qt::Key_Delete);
        QVERIFY(m_desk->project() != project);
        m_desk->press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(m_desk->refusal(), "");
        QVERIFY(m_desk->project() == project);
    }

    void rowsSortedElsewhereKeepTheirReferences() {
        m_desk->clickCell(0, "ID");
        m_desk->paste("Y\t\t2\t5\t3\t\t\tX\nX\t\t3\t5\t4\t\t\t\n");
        Project swapped = exampleProject();
        swapped.blocks.swapItemsAt(0, 1);
        QVERIFY(m_desk->project() == swapped);
    }

    void copiedTextStaysText() {
        m_desk->enter(0, "ID", "007\t=1+1<b>");
        m_desk->select(0, "ID", 0, "S1 (h)");
        m_desk->press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(copied(), "007\t'=1+1<b>\t3\n");
        const QString html = QGuiApplication::clipboard()->mimeData()->html();
        QVERIFY(html.contains("@\">007</td>"));
        QVERIFY(html.contains("@\">=1+1&lt;b&gt;</td><td>3</td>"));
    }

    void cutClearsValuesButNoIds() {
        m_desk->select(0, "ID", 1, "S1 (h)");
        m_desk->press(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(copied(), "X\t\t3\nY\t\t2\n");
        QCOMPARE(m_desk->shown("ID") + " " + m_desk->shown("S1 (h)"), "X,Y ,");
        QVERIFY(m_desk->undoesIn(1));
    }

    void rangesAreFilled() {
        m_desk->select(0, "ID", 1, "S1 (h)");
        m_desk->press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(m_desk->shown("ID") + " " + m_desk->shown("S1 (h)"), "X,Y 3,3");
        m_desk->clickCell(1, "S2 (h)");
        m_desk->press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(m_desk->shown("S2 (h)"), "5,3");
        m_desk->select(0, "Frame (pcs)", 1, "Frame (pcs)");
        m_desk->type("6");
        m_desk->press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(m_desk->shown("Frame (pcs)"), "6,6");
        QVERIFY(m_desk->undoesIn(3));
    }

    void theEditMenuActsOnTheTableInUse() {
        QAction* copy = nullptr;
        for (QAction* action : m_desk->window().findChildren<QAction*>()) {
            if (action->text().startsWith("&Copy\t"))
                copy = action;
        }
        QVERIFY(copy);
        m_desk->use("teams");
        m_desk->clickCell(1, "S2");
        copy->trigger();
        QCOMPARE(copied(), "1.25\n");
        m_desk->window().showPlan();
        QVERIFY(!copy->isEnabled());
    }
};

PANELPLAN_TEST(TableClipboardTest);
#include "table_clipboard_test.moc"
