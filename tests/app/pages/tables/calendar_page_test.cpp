#include "app/pages/tables/calendar_presets.h"
#include "app/widgets/grid/moment_edit.h"
#include "core/base/error.h"
#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QCalendarWidget>
#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class CalendarPageTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    static Project datedProject() {
        Project project = exampleProject();
        project.calendar = defaultCalendar(QDate(2027, 3, 20));
        project.calendar->holidays = {"2027-04-05"};
        project.blocks[0].due = QString("2027-03-23T10:00");
        return project;
    }

    void clickSwitch() { QTest::mouseClick(m_desk->showPage("calendarSwitch"), Qt::LeftButton, {}, {8, 10}); }

    /// In March 2027, whose first day is a Monday, so that the month opens with the last week of February.
    void chooseForDay(int day, const QString& item) {
        auto* days = m_desk->showPage("month")->findChild<QTableView*>();
        QApplication::processEvents();
        const QModelIndex cell = days->model()->index(2 + (day - 1) / 7, (day - 1) % 7);
        QCOMPARE(cell.data().toInt(), day);
        QTest::mouseClick(days->viewport(), Qt::LeftButton, {}, days->visualRect(cell).center());
        m_desk->chooseFromMenu(item);
    }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }
    void init() { m_desk->open(datedProject()); }
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void switchingOnGivesAWorkingWeek() {
        m_desk->open(exampleProject());
        clickSwitch();
        m_desk->use("shifts");
        QCOMPARE(m_desk->shown("Open (h)"), "8,8,8,8,8,0,0");
        QVERIFY(m_desk->document().findings().isEmpty());
        QVERIFY(m_desk->undoesIn(1));
        QCOMPARE(datedProject().calendar->start, "2027-03-22T08:00");
    }

    void switchingOffAsksAboutDates() {
        m_desk->answerMessage(QMessageBox::Cancel);
        clickSwitch();
        QVERIFY(m_desk->project() == datedProject());
        QVERIFY(m_desk->find<QCheckBox>("calendarSwitch")->isChecked());

        m_desk->answerMessage(QMessageBox::No);
        clickSwitch();
        QVERIFY(!m_desk->project().calendar);
        QVERIFY(m_desk->document().hasErrors());
        clickSwitch();
        QVERIFY(m_desk->project() == datedProject());

        m_desk->answerMessage(QMessageBox::Yes);
        clickSwitch();
        QVERIFY(m_desk->project().blocks[0].due == Moment(10.0));
        QVERIFY(!m_desk->document().hasErrors());
        QVERIFY(m_desk->document().workspace().calendarOff == datedProject().calendar);
        m_desk->use("blocks");
        QVERIFY(m_desk->undoesIn(3));
    }

    void overtimeIsEnteredByClickingADate() {
        chooseForDay(27, "Work 08:00-12:00");
        chooseForDay(23, "Work two hours longer");
        chooseForDay(24, "Holiday");
        chooseForDay(28, "Other hours");
        m_desk->type("22-2\n");
        m_desk->use("days");
        QCOMPARE(m_desk->shown("Shifts"), "08:00-12:00, 13:00-19:00,08:00-12:00,22:00-02:00");
        QCOMPARE(m_desk->project().calendar->holidays, (QStringList{"2027-04-05", "2027-03-24"}));

        m_desk->enter(0, "Date", "2027-03-27");
        QVERIFY(m_desk->refusal().contains("already"));
        m_desk->press(Qt::Key_Escape);
        for (const int day : {23, 24, 27, 28})
            chooseForDay(day, "As usual");
        QVERIFY(m_desk->project() == datedProject());
        m_desk->use("shifts");
        QVERIFY(m_desk->undoesIn(9));
    }

    void aTeamGetsShiftsAndDaysOfItsOwn() {
        m_desk->use("teams");
        m_desk->clickCell(1, "ID");
        m_desk->click("ownShifts");
        m_desk->click("giveOwnShifts");
        m_desk->use("shifts");
        m_desk->enter(0, "Shifts", "8-12");
        chooseForDay(23, "Day off");
        QVERIFY(m_desk->project().calendar == datedProject().calendar);
        QVERIFY((m_desk->project().teams[1].days == DatedShifts{{"2027-03-23", {}}}));

        m_desk->use("shifts");
        m_desk->enter(2, "Shifts", "8-12, 11-13");
        m_desk->use("teams");
        QCOMPARE(m_desk->shown("Own shifts"), ",34 h a week");
        m_desk->trigger("nextProblem");
        QCOMPARE(QApplication::focusWidget()->objectName(), "shiftsTable");
        m_desk->use("shifts");
        QCOMPARE(m_desk->cursor(), "2 Shifts");

        m_desk->use("teams");
        m_desk->clickCell(1, "Own shifts");
        m_desk->press(Qt::Key_Delete);
        QVERIFY(m_desk->project() == datedProject());
        QVERIFY(m_desk->undoesIn(5));
    }

    void theStartMustBeADate() {
        for (const char* text : {"22 Mar 2027 7:30\n", "12\n", "soon\n"}) {
            m_desk->click("calendarStart");
            m_desk->press(Qt::Key_A, Qt::ControlModifier);
            m_desk->type(text);
            QCOMPARE(m_desk->project().calendar->start, "2027-03-22T07:30");
        }
        QVERIFY(m_desk->find("calendarRefusal")->isVisible());
        m_desk->use("shifts");
        QVERIFY(m_desk->undoesIn(1));
    }

    void everyPresetIsValidAndHasItsHours() {
        m_desk->use("shifts");
        QMenu* presets = m_desk->find<QPushButton>("shiftPresets")->menu();
        for (const WeekPreset& preset : weekPresets()) {
            presets->popup(m_desk->window().geometry().center());
            m_desk->chooseFromMenu(preset.title);
            int hours = 0;
            for (const QString& day : m_desk->shown("Open (h)").split(u','))
                hours += day.toInt();
            QVERIFY2(preset.title.contains(QString("(%1 h)").arg(hours)), qPrintable(preset.title));
            QVERIFY(m_desk->document().findings().isEmpty());
        }
    }

    void shiftsAreTyped() {
        m_desk->use("shifts");
        m_desk->enter(5, "Shifts", "7-12; 22.30-24:00");
        QCOMPARE(m_desk->cell(5, "Shifts").data().toString(), "07:00-12:00, 22:30-00:00");
        m_desk->enter(6, "Shifts", "8-25");
        QVERIFY(m_desk->refusal().contains("“8-25” is not a shift"));
        m_desk->type("8-12, 11-15\n");
        QVERIFY(m_desk->cell(6, "Shifts").data(Qt::ToolTipRole).toString().contains("overlap"));
        m_desk->paste("Sunday\n\n8-9\n");
        QVERIFY(m_desk->refusal().contains("past Sunday"));
        QVERIFY(m_desk->undoesIn(2));
    }

    void holidaysFollowTheLocale() {
        QLocale::setDefault(QLocale(QLocale::German));
        m_desk->use("holidays");
        m_desk->clickCell(1, "Date");
        m_desk->paste("01.05.27\n2027年10月3日\n");
        QCOMPARE(m_desk->project().calendar->holidays, (QStringList{"2027-04-05", "2027-05-01", "2027-10-03"}));
        QCOMPARE(m_desk->shown("Date"), "05.04.2027,01.05.2027,03.10.2027");
        QVERIFY(m_desk->undoesIn(1));
    }

    void aDueDateIsPicked() {
        m_desk->clickCell(0, "Due (date or h)");
        m_desk->press(Qt::Key_F2);
        m_desk->press(Qt::Key_F4);
        QWidget* days = QApplication::activePopupWidget()->findChild<QCalendarWidget*>()->findChild<QTableView*>();
        QTest::keyClick(days, Qt::Key_Down);
        QTest::keyClick(days, Qt::Key_Return);
        QVERIFY(m_desk->project().blocks[0].due == Moment(QString("2027-03-30T10:00")));
        m_desk->use("blocks");
        QVERIFY(m_desk->undoesIn(1));
    }

    void aDueDayLastsUntilItsEndAsInAnImport() {
        m_desk->enter(1, "Due (date or h)", "2027-03-24");
        m_desk->enter(1, "Release (date or h)", "2027-03-23");
        QVERIFY(m_desk->project().blocks[1].due == Moment(QString("2027-03-24T23:59")));
        QVERIFY(m_desk->project().blocks[1].release == Moment(QString("2027-03-23T00:00")));
    }

    void datesAndHoursSortByTime() {
        m_desk->enter(1, "Due (date or h)", "9");
        m_desk->clickHeading("Due (date or h)");
        QCOMPARE(m_desk->shown("ID"), "Y,X");
    }

    void anOutageStaysInItsRowWhenItsStationChanges() {
        m_desk->use("outages");
        m_desk->enter(0, "Station", "S2\t1\t2\ns1\t2027-03-24 8:00\t30");
        QCOMPARE(m_desk->shown("Station"), "S2,S1");
        QVERIFY(m_desk->project().stations[1].outages == (QList<Window>{{1.0, 2.0}}));
        QVERIFY(m_desk->project().stations[0].outages == (QList<Window>{{QString("2027-03-24T08:00"), 30.0}}));
        QVERIFY(m_desk->undoesIn(6));
    }

    void anAbsenceNeedsATeam() {
        m_desk->use("absences");
        m_desk->click("absencesAddButton");
        m_desk->type("B\n");
        QCOMPARE(m_desk->project().teams[1].absences.size(), 1);
        QVERIFY(m_desk->undoesIn(2));
        m_desk->open({}, "teams");
        QVERIFY(!m_desk->find("absences")->isVisible());
    }

    void aMomentFieldReadsHoursAndDates() {
        MomentEdit field;
        QVERIFY(!field.moment());
        field.setText("22.3");
        QVERIFY(field.moment() == Moment(22.3));
        field.setText("20270322");
        QVERIFY_THROWS_EXCEPTION(Error, (void)field.moment());
        field.setCalendar(datedProject().calendar);
        QVERIFY(field.moment() == Moment(QString("2027-03-22T00:00")));
        field.setText("2:30");
        QVERIFY(field.moment() == Moment(2.5));
    }
};

PANELPLAN_TEST(CalendarPageTest);
#include "calendar_page_test.moc"
