#include "app/pages/importing/waiting.h"
#include "core/base/files.h"
#include "tests/app/support/window_fixture.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDropEvent>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QRadioButton>
#include <QSemaphore>
#include <QSpinBox>
#include <QTableView>
#include <QTest>
#include <QTimer>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

class ImportWindowTest : public QObject {
    Q_OBJECT

    static QString fileWith(const WindowFixture& app, const QString& name, const QByteArray& bytes) {
        writeFile(app.path(name), bytes);
        return app.path(name);
    }

    static void drop(QWidget& target, const QStringList& paths) {
        QList<QUrl> urls;
        for (const QString& path : paths)
            urls.append(QUrl::fromLocalFile(path));
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QDropEvent dropped({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &dropped);
    }

    static bool canImport(const QDialog& dialog) { return dialog.findChild<QPushButton*>("importAccept")->isEnabled(); }

    /// Imports if that is possible, and closes the dialog either way.
    static void finish(QDialog& dialog) {
        QTest::mouseClick(dialog.findChild<QPushButton*>("importAccept"), Qt::LeftButton);
        if (dialog.isVisible())
            dialog.reject();
    }

    static void pick(const QDialog& dialog, const QString& name, const QString& text) {
        auto* box = dialog.findChild<QComboBox*>(name);
        QTest::keyClick(box, Qt::Key_Home);
        for (int step = 0; step < box->count() && box->currentText() != text; ++step)
            QTest::keyClick(box, Qt::Key_Down);
    }

    static void assign(const QDialog& dialog, int section, const QString& use) {
        QHeaderView* header = dialog.findChild<QTableView*>("importPreview")->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(section) + 20, 30});
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        for (QAction* action : menu->actions()) {
            if (action->text() == use)
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        }
    }

    static QString usesShown(const QDialog& dialog) {
        const QAbstractItemModel* model = dialog.findChild<QTableView*>("importPreview")->model();
        QStringList uses;
        for (int column = 0; column < model->columnCount(); ++column)
            uses.append(model->headerData(column, Qt::Horizontal, Qt::AccessibleTextRole).toString().section(": ", 1));
        return uses.join(u'|');
    }

    static void importWith(WindowFixture& app, const QString& path, const std::function<void(QDialog&)>& steps) {
        app.answerFile(path);
        app.answerDialog([steps](QDialog& dialog) {
            steps(dialog);
            finish(dialog);
        });
        app.trigger("importTables");
    }

private slots:
    void droppedFilesMakeAProject() {
        WindowFixture app;
        const QString parts = fileWith(app, "零件.csv", "零件,工位,速率,容量\n肋骨,焊接,2,10");
        app.answerDialog([&](QDialog& dialog) {
            const bool before = canImport(dialog);
            drop(dialog, {parts});
            finish(dialog);
            QVERIFY(!before);
        });
        drop(app.window(), {fileWith(app, "a.csv", "分段,拼板,焊接,肋骨（件）\nB1,4,5,6"),
                            fileWith(app, "b.csv", "班组,拼板,焊接\n甲,1,120%")});
        QTRY_COMPARE(app.document().project().blocks.size(), 1);
        QCOMPARE(app.document().project().teams.value(0).efficiency["焊接"], 1.2);
        QCOMPARE(app.document().project().blocks[0].parts["肋骨"], 6.0);
        QVERIFY(app.document().isModified());
    }

    void columnsCanBeReassignedAndSkipped() {
        WindowFixture app;
        importWith(app, fileWith(app, "a.csv", "Block,Side,Fit,Lot,Wanted\nB1,port,4,12,30"), [](QDialog& dialog) {
            assign(dialog, 1, "Name");
            assign(dialog, 3, "Skip");
            assign(dialog, 4, "Due");
        });
        QVERIFY(app.document().project().blocks ==
                (QList<Block>{{.id = "B1", .name = "port", .hours = {{"Fit", 4}}, .due = 30.0}}));
    }

    void showsRolesUnitsAndDoubtsAndChangesThemInOneClick() {
        WindowFixture app;
        importWith(app, fileWith(app, "a.csv", "Hull,Block,Side,Seams,Fit,Weld\nH1,A,P,3,90,120\nH2,A,S,4,30,2"),
                   [](QDialog& dialog) {
                       QCOMPARE(usesShown(dialog),
                                "Id, part 1|Id, part 2|Attribute|Attribute ?|Work in hours ?|Work in hours ?");
                       pick(dialog, "importUnit", "Minutes");
                       assign(dialog, 5, "Work in hours");
                       assign(dialog, 3, "Attribute");
                       assign(dialog, 2, "Add to the id");
                       QCOMPARE(usesShown(dialog),
                                "Id, part 1|Id, part 2|Id, part 3|Attribute|Work in minutes|Work in hours");
                       QCOMPARE(dialog.findChild<QLabel*>("importOutline")->text(),
                                "2 blocks, 2 stations, 0.5 to 120 h a visit; 4 attributes");
                   });
        importWith(app, fileWith(app, "b.csv", "Weld,Fit,Side,Seams,Block,Hull\n3,45,P,5,B,H1"), [](QDialog& dialog) {
            QCOMPARE(usesShown(dialog), "Work in hours|Work in minutes|Id, part 3|Attribute|Id, part 2|Id, part 1");
        });
        QCOMPARE(hoursText(app.document().project()),
                 "H1-A-P: Fit 1.5, Weld 120; H2-A-S: Fit 0.5, Weld 2; H1-B-P: Fit 0.75, Weld 3");
    }

    void aTableCanBeTurned() {
        WindowFixture app;
        importWith(app, fileWith(app, "a.csv", "x,A,B\nP,1,2\nQ,3,4"),
                   [](QDialog& dialog) { dialog.findChild<QCheckBox*>("importTurned")->click(); });
        QCOMPARE(hoursText(app.document().project()), "A: P 1, Q 3; B: P 2, Q 4");
    }

    void hoursComeFromQuantities() {
        WindowFixture app;
        importWith(app, fileWith(app, "a.csv", "Block,Seam count,Fit\nA,2,1\nB,5,2"), [](QDialog& dialog) {
            QTimer::singleShot(0, &dialog, [&dialog] {
                auto* station = dialog.findChild<QComboBox*>("quantitiesStation");
                station->clearEditText();
                QTest::keyClicks(station, "Weld");
                dialog.findChild<QDoubleSpinBox*>("quantitiesBase")->setValue(30);
                dialog.findChild<QDoubleSpinBox*>("quantities:Seam count")->setValue(15);
                QTest::keyClick(station->window(), Qt::Key_Return);
            });
            QTest::mouseClick(dialog.findChild<QPushButton*>("importQuantities"), Qt::LeftButton);
        });
        QCOMPARE(hoursText(app.document().project()), "A: Fit 1, Weld 1; B: Fit 2, Weld 1.75");
    }

    void theWindowLivesOnWhileTablesAreRead() {
        WindowFixture app;
        QSemaphore seen;
        QTimer ticks;
        connect(&ticks, &QTimer::timeout, this, [&] {
            if (app.window().findChild<QWidget*>("importBusy"))
                seen.release();
        });
        ticks.start(10);
        bool wasSeen = false;
        waitFor(&app.window(), [&] { wasSeen = seen.tryAcquire(1, 60'000); });
        QVERIFY(wasSeen);
        QVERIFY(!app.window().findChild<QWidget*>("importBusy"));
    }

    void whatWasAssumedCanBeChanged() {
        WindowFixture app;
        importWith(app,
                   fileWith(app, "a.csv",
                            "Block;Due;Pr\xFC"
                            "fung\nB1;03/04/2027;1.250"),
                   [](QDialog& dialog) {
                       QVERIFY(!canImport(dialog));
                       dialog.findChild<QListWidget*>("importNotes")->setCurrentRow(1);
                       QCOMPARE(dialog.findChild<QTableView*>("importPreview")->currentIndex().data().toString(),
                                "1.250");
                       QCOMPARE(dialog.findChild<QComboBox*>("importEncoding")->currentText(), "windows-1252");
                       pick(dialog, "importEncoding", "windows-1251");
                       pick(dialog, "importDecimal", "Point: 1,234.5");
                       pick(dialog, "importDates", "Day, month, year");
                       dialog.findChild<QDateEdit*>("importStart")->setDate({2027, 3, 1});
                   });
        const Project& project = app.document().project();
        QVERIFY(project.blocks ==
                (QList<Block>{{.id = "B1", .hours = {{"Prьfung", 1.25}}, .due = QString("2027-04-03T23:59")}}));
        QCOMPARE(project.calendar->start, "2027-03-01T08:00");
    }

    void anUpdateIsOneUndoStepAndSaysWhatChanged() {
        WindowFixture app({.project = exampleProject()});
        app.document().markSaved(app.path("yard.panelplan"));
        importWith(app, fileWith(app, "a.csv", "Block,S1\nX,9\nZ,1"), [](QDialog& dialog) {
            QVERIFY(dialog.findChild<QRadioButton*>("importUpdate")->isChecked());
            dialog.findChild<QCheckBox*>("importRemoveMissing")->click();
            QCOMPARE(dialog.findChild<QLabel*>("importSummary")->text(), "Blocks: 1 new, 1 changed, 1 removed.");
        });
        QCOMPARE(app.document().project().blocks[1].id, "Z");
        app.click("importShowChanges");
        QCOMPARE(app.messages(), QStringList{"New blocks: Z.\nBlock X: S1 3 → 9.\nRemoved: Y."});
        QCOMPARE(app.document().undoStack()->count(), 1);
        app.document().undoStack()->undo();
        QVERIFY(app.document().project() == exampleProject());
        QVERIFY(!app.find("importBanner")->isVisible());
    }

    void aFailedImportChangesNothingUntilTheFileIsMended() {
        WindowFixture app({.project = exampleProject()});
        app.answerFile(fileWith(app, "old.xls", "\xD0\xCF\x11\xE0"));
        app.trigger("importTables");
        QVERIFY(app.messages().value(0).contains("old .xls"));
        const QString path = fileWith(app, "a.csv", "Block,S1\nX,9\nY,soon");
        importWith(app, path, [](QDialog& dialog) { QVERIFY(!canImport(dialog)); });
        QVERIFY(app.document().project() == exampleProject());
        importWith(app, path, [&](QDialog& dialog) {
            writeFile(path, "Block,S1\nX,9\nY,8");
            QTest::mouseClick(dialog.findChild<QPushButton*>("importAgain"), Qt::LeftButton);
        });
        QCOMPARE(app.document().project().blocks[1].hours["S1"], 8.0);
    }

    void exportedTablesComeBackUnchanged() {
        const Project project = randomProject(5, {.calendar = true});
        WindowFixture app({.project = project});
        app.document().markSaved(app.path("yard.panelplan"));
        app.answerFile(app.path("tables.xlsx"));
        app.trigger("exportTables");
        importWith(app, app.path("tables.xlsx"), [](QDialog& dialog) {
            QCOMPARE(dialog.findChild<QLabel*>("importSummary")->text(), "Nothing changed.");
        });
        QVERIFY(!app.document().isModified());
    }

    void aSheetOfTheExampleCanBeSkipped() {
        WindowFixture app;
        app.answerFile(app.path("example.xlsx"));
        app.trigger("saveTemplate");
        importWith(app, app.path("example.xlsx"), [](QDialog& dialog) {
            auto* tabs = dialog.findChild<QTabBar*>("importSheets");
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
            QTest::keyClick(dialog.findChild<QComboBox*>("importKind"), Qt::Key_End);
        });
        QCOMPARE(app.document().project().parts.size(), 1);
        QVERIFY(app.document().project().teams.isEmpty());
    }
};

PANELPLAN_TEST(ImportWindowTest);
#include "import_window_test.moc"
