#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QLineEdit>
#include <QTest>

namespace panelplan::test {

class RushBlockTest : public QObject {
    Q_OBJECT

private slots:
    void theDueDateIsReadAsInTheTables_data() {
        QTest::addColumn<QString>("due");
        QTest::newRow("13.1.2027") << "2027-01-13T23:59";
        QTest::newRow("2027-01-11 00:00") << "2027-01-11T00:00";
        QTest::newRow("15:30") << "2027-01-04T15:30";
    }

    void theDueDateIsReadAsInTheTables() {
        QFETCH(QString, due);
        Project project = exampleProject();
        project.calendar = Calendar{.start = "2027-01-04T08:00"};
        project.calendar->shifts.fill({{"08:00", "16:00"}});
        const PlanPtr plan = planAsEntered(project);
        WindowFixture app({.project = project, .plan = plan, .baseline = plan});
        app.answerDialog([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("due"), QTest::currentDataTag());
            dialog.accept();
            dialog.close();
        });
        app.click("rushBlock");
        QCOMPARE(app.document().project().blocks.last().due, Moment(due));
    }
};

PANELPLAN_TEST(RushBlockTest);

} // namespace panelplan::test

#include "rush_block_test.moc"
