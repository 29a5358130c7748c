#include "core/replan/baseline.h"
#include "core/replan/overtime.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class OvertimeTest : public QObject {
    Q_OBJECT

    /// From Friday, the 5th.
    static Calendar weekdays() {
        Calendar calendar{.start = "2027-03-05T08:00"};
        std::fill_n(calendar.shifts.begin(), 5, QList<Shift>{{"08:00", "12:00"}, {"13:00", "17:00"}});
        return calendar;
    }

    static QDateTime march(const QString& time) { return parseWallTime("2027-03-" + time); }

private slots:
    void onlyATimeOutsideTheShiftsProvesOvertime_data() {
        QTest::addColumn<QString>("work");
        QTest::addColumn<QString>("expected");
        QTest::newRow("over lunch and a weekend") << "05 11:00,08 10:00" << "";
        QTest::newRow("clocking") << "08 07:55,08 12:10" << "";
        QTest::newRow("booked on the edges") << "05 17:00,08 13:00" << "";
        QTest::newRow("early and late") << "08 06:00,08 18:30" << "08 06:00,08 08:00;08 17:00,08 18:30;";
        QTest::newRow("past midnight") << "08 22:00,09 02:00" << "08 22:00,09 02:00;";
        QTest::newRow("finished on Saturday") << "05 16:00,06 12:00" << "06 09:00,06 12:00;";
        QTest::newRow("begun on Saturday") << "06 08:00,08 09:00" << "06 08:00,06 11:00;";
        QTest::newRow("no start") << ",05 19:00" << "05 17:00,05 19:00;";
        QTest::newRow("open since the shift") << "05 16:00,05 19:00,open" << "";
        QTest::newRow("open since Saturday") << "06 08:00,07 19:00,open" << "06 08:00,06 12:00;";
    }

    void onlyATimeOutsideTheShiftsProvesOvertime() {
        QFETCH(QString, work);
        QFETCH(QString, expected);
        const QStringList times = work.split(u',');
        QString found;
        for (const auto& period :
             overtimeOf({march(times[0]), march(times[1]), times.size() > 2, 240}, WorkCalendar(weekdays())))
            found += period.opens.toString(u"dd HH:mm,") + period.closes.toString(u"dd HH:mm;");
        QCOMPARE(found, expected);
    }

    void workingHoursStayOnTheWallClock() {
        Project project = test::exampleProject();
        project.calendar = weekdays();
        project.blocks[0].due = 8.0;
        project.blocks[1].release = 2.0;
        project.blocks[1].due = 12.0;
        const PlanPtr released = test::planAsEntered(project);
        project.stations[0].outages = {{8.0, 9.0}};
        Progress progress{.now = 8.0, .actuals = {{"X", "S1", 1.0, 8.0}}};
        addOvertime({{march("05 16:00"), march("05 19:00")}, {march("06 23:00"), march("07 02:00")}}, project,
                    progress);

        QCOMPARE(project.calendar->days["2027-03-05"].last(), (Shift{"17:00", "19:00"}));
        QCOMPARE(project.calendar->days["2027-03-06"], (QList<Shift>{{"23:00", "02:00"}}));
        QCOMPARE(project.stations[0].outages, (QList<Window>{{13.0, 14.0}}));
        QCOMPARE(project.blocks[0].due, Moment(8.0));
        QCOMPARE(project.blocks[1].release, Moment(2.0));
        QCOMPARE(project.blocks[1].due, Moment(17.0));
        QCOMPARE(progress, (Progress{.now = 13.0, .actuals = {{"X", "S1", 1.0, 8.0}}}));
        const WorkCalendar after(*project.calendar);
        const Schedule moved = baselineOf(*released, project).schedule;
        for (std::size_t visit = 0; visit < moved.visits.size(); ++visit) {
            QCOMPARE(after.startTime(moved.visits[visit].start),
                     released->calendar->startTime(released->schedule.visits[visit].start));
            QCOMPARE(after.endTime(moved.visits[visit].end),
                     released->calendar->endTime(released->schedule.visits[visit].end));
        }
    }
};

PANELPLAN_TEST(OvertimeTest);
#include "overtime_test.moc"
