#include "tests/app/support/pdf_text.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include "app/shell/report_dialog.h"
#include "core/base/files.h"
#include "core/formats/sheets/sheets.h"
#include "core/plan/release.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QThread>

using namespace panelplan;
using namespace panelplan::test;

namespace {

Workspace plannedExample() {
    return {.project = exampleProject(), .plan = examplePlan()};
}

/// Saves a PDF through the dialog, after making the given choices in it.
QByteArray savedPdf(WindowFixture& app, const std::function<void(QDialog&)>& choose = [](QDialog&) {}) {
    app.answerDialog([&](QDialog& dialog) {
        choose(dialog);
        QMetaObject::invokeMethod(dialog.findChild<QPushButton*>("savePdf"), "click", Qt::QueuedConnection);
    });
    app.answerFile(app.path("plan.pdf"));
    app.trigger("exportPdf");
    return readFile(app.path("plan.pdf"));
}

} // namespace

class HandOutTest : public QObject {
    Q_OBJECT

private slots:
    void nothingGoesOutWithoutAPlan() {
        WindowFixture app({.project = exampleProject()});
        const QStringList names{"print", "exportPdf", "exportPng", "exportSvg", "exportMspdi", "exportPlanWorkbook"};
        for (const QString& name : names)
            QVERIFY(!app.action(name)->isEnabled());
        app.document().reset(plannedExample());
        for (const QString& name : names)
            QVERIFY(app.action(name)->isEnabled());
    }

    void eachEntryWritesItsKindOfFile_data() {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("signature");
        QTest::newRow("png") << "exportPng" << "a.png" << QByteArray("PNG");
        QTest::newRow("svg") << "exportSvg" << "a.svg" << QByteArray("<svg");
        QTest::newRow("workbook") << "exportPlanWorkbook" << "a.xlsx" << QByteArray("PK\3\4");
        QTest::newRow("project") << "exportMspdi" << "a.xml" << QByteArray("schemas.microsoft.com/project");
    }

    void eachEntryWritesItsKindOfFile() {
        QFETCH(QString, action);
        QFETCH(QString, name);
        QFETCH(QByteArray, signature);
        WindowFixture app(plannedExample());
        app.answerFile(app.path(name));
        app.trigger(action);
        QCOMPARE(app.messages(), QStringList());
        QVERIFY(readFile(app.path(name)).left(300).contains(signature));
    }

    void sectionsAndPaperAreChosenAndThePaperIsRemembered() {
        WindowFixture app(plannedExample());
        const QByteArray pdf = savedPdf(app, [](QDialog& dialog) {
            dialog.findChild<QCheckBox*>("withChart")->click();
            dialog.findChild<QComboBox*>("paper")->setCurrentText("A3");
        });
        QVERIFY(!pdfText(pdf).contains("Gantt chart"));
        QVERIFY(pdfText(pdf).contains("Call-off list"));
        QVERIFY(pdfText(savedPdf(app), "-bbox").contains("width=\"1191"));
    }

    void aLongPdfCanBeCancelledAndTheOldFileStays() {
        const Project project = randomProject(1, {.blocks = 200, .stations = 8});
        WindowFixture app({.project = project, .plan = planAsEntered(project)});
        writeFile(app.path("plan.pdf"), "old");
        QTimer watch;
        connect(&watch, &QTimer::timeout, this, [&] {
            if (auto* progress = app.window().findChild<QProgressDialog*>()) {
                progress->findChild<QPushButton*>()->click();
                QMetaObject::invokeMethod(app.find("reportDialog"), "reject", Qt::QueuedConnection);
            }
        });
        watch.start(0);
        const auto chooseAll = [](QDialog& dialog) {
            dialog.findChild<QComboBox*>("period")->setCurrentText("Everything left");
        };
        QCOMPARE(savedPdf(app, chooseAll), "old");
        QCOMPARE(app.messages(), QStringList());
    }

    void anExportRunsBesideTheWindowAndShowsItsProgress() {
        WindowFixture app(plannedExample());
        QTimer watch;
        connect(&watch, &QTimer::timeout, this, [&] {
            auto* progress = app.window().findChild<QProgressDialog*>();
            if (progress && progress->isVisible() && progress->value() == 3)
                QTest::keyClick(progress, Qt::Key_Escape);
        });
        watch.start(5);
        app.answerFile(app.path("endless.csv"));
        const bool isWritten = app.window().exportFile("*.csv", "csv", [](const Checkpoint& reached) -> QByteArray {
            for (;; QThread::msleep(5))
                reached(3, 10);
        });
        QVERIFY(!isWritten && !QFile::exists(app.path("endless.csv")));
        PANELPLAN_VERIFY_MENTIONS(app.status(), "cancelled");
    }

    void theSheetsAreSavedAsAWorkbookForThoseAskedFor() {
        Workspace workspace = plannedExample();
        releasePlan(workspace);
        WindowFixture app(workspace);
        const auto saved = [&](const QString& by, const QStringList& owners) {
            app.answerDialog([&](QDialog& dialog) {
                dialog.findChild<QComboBox*>("sheetsBy")->setCurrentText(by);
                QMetaObject::invokeMethod(dialog.findChild<QPushButton*>("saveWorkbook"), "click",
                                          Qt::QueuedConnection);
            });
            app.answerFile(app.path("sheets.xlsx"));
            showSheetsDialog(app.window(), workspace.plan, owners);
            QStringList sheets;
            for (const Sheet& sheet : loadSheets(app.path("sheets.xlsx")).sheets)
                sheets << sheet.name + u' ' + sheet.rows[1].at(0).text.left(10);
            return sheets;
        };
        QCOMPARE(saved("Team", {"B"}), QStringList("B Revision 1"));
        QCOMPARE(saved("Station", {}), QStringList({"S1 Revision 1", "S2 Revision 1"}));
    }

    void aPeriodWithoutWorkPrintsNothing() {
        WindowFixture app(plannedExample());
        QList<bool> canPrint;
        app.answerDialog([&](QDialog& dialog) {
            for (const char* period : {"Today", "Tomorrow", "Everything left"}) {
                dialog.findChild<QComboBox*>("period")->setCurrentText(period);
                canPrint << dialog.findChild<QPushButton*>("printPages")->isEnabled();
            }
            dialog.reject();
        });
        app.trigger("exportSheets");
        QCOMPARE(canPrint, QList({true, false, true}));
    }

    void oneTeamGetsItsSheetAlone() {
        WindowFixture app(plannedExample());
        const QStringList pages = pdfPages(savedPdf(
            app, [](QDialog& dialog) { dialog.findChild<QComboBox*>("audience")->setCurrentText("Team B only"); }));
        QCOMPARE(pages.size(), 1);
        QVERIFY(pages.first().contains("Work list of team B"));
    }

    void anOutOfDatePlanIsSaidToBeSoFirst() {
        WindowFixture app(plannedExample());
        app.document().edit("Edit", [](Workspace& workspace) { workspace.project.blocks[0].hours["S1"] = 9; });
        app.answerMessage(QMessageBox::Yes);
        const QString text = pdfText(savedPdf(app));
        PANELPLAN_VERIFY_MENTIONS(app.messages().join(u' '), "out of date");
        QVERIFY(text.contains("Out of date"));
    }
};

PANELPLAN_TEST(HandOutTest);
#include "hand_out_test.moc"
