#include "core/engine/support/random.h"
#include "core/project/work_calendar.h"
#include "tests/support/errors.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

/// From Monday 22 March 2027: eight hours a weekday around a break, and a night shift from Tuesday.
Calendar weekWithANight() {
    Calendar calendar{.start = "2027-03-22T08:00"};
    for (int day = 0; day < 5; ++day)
        calendar.shifts[day] = {{"08:00", "12:00"}, {"13:00", "17:00"}};
    calendar.shifts[1].append(Shift{"22:00", "04:00"});
    return calendar;
}

Calendar randomCalendar(Random& random) {
    const QDateTime start = parseWallTime("2027-03-22").addSecs(60LL * random.below(7 * 1440));
    Calendar calendar{.start = wallTimeText(start)};
    const auto clock = [](int minute) { return QTime(0, 0).addSecs(60 * minute).toString("HH:mm"); };
    const int first = 30 * random.below(48);
    for (int opens = first; opens < 7 * 1440;) {
        const int closes = std::min(opens + 30 * random.between(1, 48), first + 7 * 1440);
        calendar.shifts[opens / 1440].append(Shift{clock(opens), clock(closes)});
        opens = closes + (random.chance(0.3) ? 0 : 30 * random.below(70));
    }
    for (int day = -2; day < 21; ++day) {
        if (random.chance(0.2))
            calendar.holidays.prepend(start.date().addDays(day).toString(Qt::ISODate));
    }
    return calendar;
}

/// The rule as it is written, with no arithmetic on weeks.
bool isOpenAt(const Calendar& calendar, const QDateTime& time) {
    for (const QDate day : {time.date().addDays(-1), time.date()}) {
        for (const Shift& shift : calendar.shifts[day.dayOfWeek() - 1]) {
            const QDateTime opens(day, QTime::fromString(shift.opens, Qt::ISODate), Qt::UTC);
            const QDateTime closes(day, QTime::fromString(shift.closes, Qt::ISODate), Qt::UTC);
            if (opens <= time && time < closes.addDays(closes <= opens ? 1 : 0) &&
                !calendar.holidays.contains(day.toString(Qt::ISODate)))
                return true;
        }
    }
    return false;
}

} // namespace

class WorkCalendarTest : public QObject {
    Q_OBJECT
private slots:
    void readsWallTimes() {
        for (const char* text : {"2027-03-22T07:30", "2027-03-22 07:30", "2027-03-22 7:30", "2027-03-22T07:30:00"})
            QCOMPARE(wallTimeText(parseWallTime(text)), "2027-03-22T07:30");
        QCOMPARE(wallTimeText(parseWallTime("2027-03-22")), "2027-03-22T00:00");
        for (const char* text : {"", "2027-02-30", "0027-03-22", "2027-03-22T25:00", "2027-03-22T07:30Z", "22.03.27"})
            QVERIFY2(!parseWallTime(text).isValid(), text);
    }

    void startsAtTheOpeningAndEndsAtTheClosing() {
        const WorkCalendar calendar(weekWithANight());
        QCOMPARE(wallTimeText(calendar.endTime(0)), "2027-03-22T08:00");
        QCOMPARE(wallTimeText(calendar.endTime(240)), "2027-03-22T12:00");
        QCOMPARE(wallTimeText(calendar.startTime(240)), "2027-03-22T13:00");
        QCOMPARE(wallTimeText(calendar.endTime(20 * 60)), "2027-03-24T02:00");
        QCOMPARE(wallTimeText(calendar.startTime(46 * 60)), "2027-03-29T08:00");
        QCOMPARE(calendar.workingMinutes(parseWallTime("2020-01-01")), 0);
    }

    void aNightShiftBelongsToTheDayItOpens() {
        Calendar calendar = weekWithANight();
        const QDateTime thursday = parseWallTime("2027-03-25");
        calendar.holidays = {"2027-03-23"};
        QCOMPARE(WorkCalendar(calendar).workingMinutes(thursday), 16 * 60);
        calendar.holidays = {"2027-03-24", "2027-03-24"};
        QCOMPARE(WorkCalendar(calendar).workingMinutes(thursday), 22 * 60);
    }

    void roundTheClockIsPlainTimeThroughClockChanges() {
        for (const char* closes : {"00:00", "24:00"}) {
            Calendar always{.start = "2027-03-01T00:00"};
            always.shifts.fill({{"00:00", closes}});
            const WorkCalendar calendar(always);
            QCOMPARE(wallTimeText(calendar.endTime(1440)), "2027-03-02T00:00");
            QCOMPARE(wallTimeText(calendar.startTime(27 * 1440 + 150)), "2027-03-28T02:30");
            QCOMPARE(calendar.workingMinutes(parseWallTime("2027-11-01")), 245 * 1440);
            QCOMPARE(calendar.openPeriods(parseWallTime("2027-01-01"), parseWallTime("2027-04-01")).size(), 1);
        }
    }

    void reachesTheHorizonWithOneMinuteAWeek() {
        Calendar sparse{.start = "2027-03-22T08:00"};
        sparse.shifts[0] = {{"08:00", "08:01"}};
        const WorkCalendar calendar(sparse);
        QCOMPARE(calendar.workingMinutes(calendar.endTime(kMaxHorizonMinutes)), kMaxHorizonMinutes);
    }

    void agreesWithWalkingTheClock() {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const Calendar source = randomCalendar(random);
            const WorkCalendar calendar(source);
            const QDateTime start = parseWallTime(source.start);
            QDateTime time = start;
            Minutes worked = 0;
            // Shifts change on the half hour.
            for (int step = 30 - time.time().minute() % 30; time < start.addDays(23); step = 30) {
                QCOMPARE(calendar.workingMinutes(time), worked);
                if (isOpenAt(source, time)) {
                    QCOMPARE(calendar.startTime(worked), time);
                    worked += step;
                    QCOMPARE(calendar.endTime(worked), time.addSecs(60LL * step));
                }
                time = time.addSecs(60LL * step);
            }
            for (const auto& [opens, closes] : calendar.openPeriods(start.addDays(-3), time))
                worked -= opens.secsTo(closes) / 60;
            QCOMPARE(worked, 0);
        }
    }

    void roundsHoursToTheNearestMinuteWithHalvesUp() {
        // Each of these is a whole number of minutes and a half.
        for (int thousandths = 25; thousandths < 200'000; thousandths += 50)
            QCOMPARE(minutesOf(thousandths / 1000.0, {}), (60 * thousandths + 500) / 1000);
        QCOMPARE(minutesOf(0.0083, {}), 0);
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return minutesOf(QString("2027-03-22"), {}); }),
                                  "needs a calendar");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return minutesOf(1e300, {}); }), "1e+300");
    }
};

PANELPLAN_TEST(WorkCalendarTest);
#include "work_calendar_test.moc"
