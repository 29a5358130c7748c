#include "app/pages/replan/actuals_model.h"
#include "app/widgets/grid/figure_table_view.h"
#include "core/base/files.h"
#include "core/project/edits.h"
#include "tests/app/pages/replan/round_gestures.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

namespace {

void saveTheWeek(WindowFixture& app) {
    app.answerFile(app.path("yard.panelplan"));
    app.trigger("save");
}

} // namespace

class ClosingDialogTest : public QObject {
    Q_OBJECT

private slots:
    void theWeekIsShownArchivedAndClosedInOneStep() {
        WindowFixture app(runningExample(11));
        saveTheWeek(app);
        app.showPage("actuals");
        typeActual(app, actualsCell(app, "X", "S2", ActualsModel::End), "10");
        const Workspace before = app.document().workspace();
        report(app, "closeWeek", [](QDialog& dialog) {
            dialog.findChild<QCheckBox*>("importNext")->setChecked(false);
            QCOMPARE(dialog.findChild<QLabel*>("weekFinished")->text(), "1");
            const QList<FigureTable::Cell> second = dialog.findChild<FigureTableView*>("weekStations")->table().rows[1];
            QCOMPARE(second[1].text, "5.0 h");
            QCOMPARE(second[4].text.left(3), "100");
        });
        QCOMPARE(idsOf(app.document().project(), Section::Blocks), QStringList("Y"));
        QCOMPARE(readFile(app.path("yard-archive.csv")).count("\nX,"), 2);
        QVERIFY(app.find("replan")->isEnabled());
        app.document().undoStack()->undo();
        QVERIFY(app.document().workspace() == before);
        QCOMPARE(app.messages(), QStringList());
    }

    void anArchiveThatCannotBeWrittenClosesNothing() {
        WindowFixture app(runningExample(11));
        app.answerDialog([&](QDialog& dialog) {
            retype(dialog.findChild<QLineEdit*>("archivePath"), app.path("missing/archive.csv"));
            dialog.accept();
            const QString reason =
                dialog.isVisible() ? static_cast<Banner*>(dialog.findChild<QWidget*>("refusal"))->text() : "";
            dialog.reject();
            QVERIFY(reason.contains("archive.csv"));
        });
        app.trigger("closeWeek");
        QVERIFY(!app.document().isModified());
    }

    void theNextTableFollowsAndTheArchiveIsRemembered() {
        WindowFixture app(runningExample(11));
        saveTheWeek(app);
        writeFile(app.path("next.csv"), "id,S1,S2\nY,2,5\nZ,1,2\n");
        app.answerDialog([&](QDialog& dialog) {
            retype(dialog.findChild<QLineEdit*>("archivePath"), "done.xlsx");
            dialog.accept();
        });
        app.answerFile(app.path("next.csv"));
        app.answerDialog([](QDialog& dialog) { dialog.accept(); });
        app.click("closeWeek");
        QVERIFY(QFileInfo::exists(app.path("done.xlsx")));
        QCOMPARE(idsOf(app.document().project(), Section::Blocks), QStringList({"Y", "Z"}));
        QString offered;
        app.answerDialog([&](QDialog& dialog) {
            offered = dialog.findChild<QLineEdit*>("archivePath")->text();
            dialog.reject();
        });
        app.click("closeWeek");
        QCOMPARE(offered, app.path("done.xlsx"));
    }
};

PANELPLAN_TEST(ClosingDialogTest);
#include "closing_dialog_test.moc"
