#include "core/base/files.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

using namespace panelplan;
using namespace panelplan::test;

class ActualsDialogTest : public QObject {
    Q_OBJECT

    static Workspace fridaysPlan(const QString& now) {
        Project project = exampleProject();
        project.calendar = Calendar{.start = "2027-03-05T08:00"};
        std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"08:00", "16:00"}});
        const PlanPtr plan = planAsEntered(project);
        return {.project = project, .plan = plan, .baseline = plan, .progress = {.now = now}};
    }

    static void import(WindowFixture& app, const QByteArray& table) {
        writeFile(app.path("a.csv"), table);
        app.answerFile(app.path("a.csv"));
        app.trigger("importActuals");
    }

private slots:
    void aColumnAndTheUnitAreChosenInTheDialog() {
        WindowFixture app(fridaysPlan("2027-03-05T10:00"));
        QStringList doubts;
        QList<bool> canImport;
        app.answerDialog([&](QDialog& dialog) {
            QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
            const auto look = [&] {
                doubts << dialog.findChild<QLabel*>("actualsDoubts")->text();
                canImport << ok->isEnabled();
            };
            look();
            QTest::keyClicks(dialog.findChild<QComboBox*>("actualsRoleC"), "Time");
            look();
            QTest::keyClick(dialog.findChild<QComboBox*>("actualsUnit"), Qt::Key_Down);
            look();
            dialog.accept();
        });
        import(app, "block,station,noch\nX,S1,90\n");
        QCOMPARE(canImport, (QList{false, true, true}));
        PANELPLAN_VERIFY_MENTIONS(doubts[1], "\"noch\"|minutes");
        QCOMPARE(doubts[2], "");
        QCOMPARE(app.document().workspace().progress.actuals.value(0).hoursToGo, 1.5);
    }

    void aDoubtThatIsCancelledChangesNothing() {
        WindowFixture app(fridaysPlan("2027-03-05T10:00"));
        app.answerDialog([](QDialog& dialog) { dialog.reject(); });
        import(app, "block,station,remaining\nX,S1,90\n");
        QVERIFY(!app.document().isModified());
    }

    void overtimeComesAndGoesWithItsRecords() {
        WindowFixture app(fridaysPlan("2027-03-06T11:00"));
        const Workspace before = app.document().workspace();
        import(app, "block,station,end\nX,S2,2027-03-05 18:00\n");
        PANELPLAN_VERIFY_MENTIONS(app.messages().value(0), "overtime|2027-03-05 16:00–18:00");
        QCOMPARE(app.document().project().calendar->days.keys(), {"2027-03-05"});
        app.document().undoStack()->undo();
        QVERIFY(app.document().workspace() == before);
    }
};

PANELPLAN_TEST(ActualsDialogTest);
#include "actuals_dialog_test.moc"
