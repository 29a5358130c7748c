#include "core/base/wall_time.h"
#include "core/engine/support/random.h"
#include "core/project/work_calendar.h"
#include "core/project/work_week.h"
#include "core/project/working_time.h"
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

QString clockText(int minute) {
    return QTime(0, 0).addSecs(60 * minute).toString("HH:mm");
}

WeekShifts randomWeek(Random& random) {
    WeekShifts week;
    const int first = 30 * random.below(48);
    for (int opens = first; opens < 7 * 1440;) {
        const int closes = std::min(opens + 30 * random.between(1, 48), first + 7 * 1440);
        week[opens / 1440].append(Shift{clockText(opens), clockText(closes)});
        opens = closes + (random.chance(0.3) ? 0 : 30 * random.below(70));
    }
    return week;
}

/// Adds days off and other shifts around the start, where they overlap nothing.
void addRandomDays(Calendar& calendar, Random& random) {
    for (int tries = 0; tries < 12; ++tries) {
        Calendar changed = calendar;
        const QDate date = parseWallTime(calendar.start).date().addDays(random.between(-2, 20));
        QList<Shift>& shifts = changed.days[date.toString(Qt::ISODate)];
        if (random.chance(0.8))
            shifts.append({clockText(30 * random.below(48)), clockText(30 * random.below(48))});
        if (workWeekOf(changed).faults.isEmpty())
            calendar = changed;
    }
}

Calendar randomCalendar(Random& random) {
    const QDateTime start = parseWallTime("2027-03-22").addSecs(60LL * random.below(7 * 1440));
    Calendar calendar{.start = wallTimeText(start), .shifts = randomWeek(random)};
    for (int day = -2; day < 21; ++day) {
        if (random.chance(0.2))
            calendar.holidays.prepend(start.date().addDays(day).toString(Qt::ISODate));
    }
    if (random.chance(0.7))
        addRandomDays(calendar, random);
    return calendar;
}

/// The day whose shift is open at this time, by the rule as it is written, with no arithmetic on weeks.
QDate openDayAt(const Calendar& calendar, const QDateTime& time) {
    for (const QDate day : {time.date().addDays(-1), time.date()}) {
        const QString date = day.toString(Qt::ISODate);
        const auto usual = calendar.holidays.contains(date) ? QList<Shift>() : calendar.shifts[day.dayOfWeek() - 1];
        for (const Shift& shift : calendar.days.value(date, usual)) {
            const QDateTime opens = wallTime(day, QTime::fromString(shift.opens, Qt::ISODate));
            const QDateTime closes = wallTime(day, QTime::fromString(shift.closes, Qt::ISODate));
            if (opens <= time && time < closes.addDays(closes <= opens ? 1 : 0))
                return day;
        }
    }
    return {};
}

/// Calls `visit(first working minute, minutes, wall time)` for nine weeks of half hours, on which shifts change.
template <class Visit>
void forEachOpenHalfHour(const Calendar& calendar, Visit visit) {
    const QDateTime start = parseWallTime(calendar.start);
    QDateTime time = start;
    Minutes worked = 0;
    for (int step = 30 - time.time().minute() % 30; time < start.addDays(63) && !QTest::currentTestFailed();
         step = 30) {
        if (openDayAt(calendar, time).isValid()) {
            visit(worked, step, time);
            worked += step;
        }
        time = time.addSecs(60LL * step);
    }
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
                if (const QDate day = openDayAt(source, time); day.isValid()) {
                    QCOMPARE(calendar.dayOf(worked), day);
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

    void aDatedDayReplacesTheUsualShiftsAlsoOnAHoliday() {
        Calendar calendar = weekWithANight();
        calendar.holidays = {"2027-03-23"};
        calendar.days = {{"2027-03-23", {{"09:00", "11:00"}}}, {"2027-03-27", {{"08:00", "13:00"}}}};
        QCOMPARE(WorkCalendar(calendar).workingMinutes(parseWallTime("2027-03-29")), (4 * 8 + 2 + 5) * 60);
    }

    void aDatedDayMustNotOverlapItsNeighbours() {
        Calendar calendar = weekWithANight();
        calendar.days = {{"2027-03-24", {{"03:00", "11:00"}}}, {"2027-03-28", {{"22:00", "09:00"}}}};
        const QList<Finding> faults = workWeekOf(calendar).faults;
        QCOMPARE(faults.size(), 2);
        PANELPLAN_VERIFY_MENTIONS(faults[0].message, "Tuesday 22:00-04:00|2027-03-24 03:00-11:00|overlap");
        QVERIFY((faults[1].place == Place{Section::Calendar, -1, Field::Days, "2027-03-28", 0}));
        calendar.holidays = {"2027-03-23", "2027-03-29"};
        QVERIFY(workWeekOf(calendar).faults.isEmpty());
    }

    void workingDaysAgreeWithWalkingTheClock() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Project project{.calendar = randomCalendar(random), .rules = {{.days = {{"2027-04-28", 1}}}}};
            const DatedDays listed = workingDaysOf(project);
            int day = -1;
            QDate date;
            forEachOpenHalfHour(*project.calendar, [&](Minutes first, Minutes length, const QDateTime& time) {
                if (const QDate today = openDayAt(*project.calendar, time); std::exchange(date, today) != today)
                    QCOMPARE(listed.days.startOf(++day), first);
                QCOMPARE(listed.days.dayAt(first), day);
                QCOMPARE(listed.days.dayAt(first + length - 1), day);
                const QDate repeated = listed.dates[listed.days.listedAs(day)];
                QVERIFY(repeated == date || (repeated > QDate(2027, 4, 28) && repeated.daysTo(date) % 7 == 0));
            });
        }
        QCOMPARE(workingDaysOf({}).days.dayAt(3 * 1440 - 1), 2);
        QCOMPARE(workingDaysOf({}).dates, std::vector{QDate()});
    }

    void teamsShiftsAgreeWithWalkingTheClock() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Project project{.calendar = randomCalendar(random)};
            Calendar own{.start = project.calendar->start, .shifts = randomWeek(random)};
            addRandomDays(own, random);
            const Shifts shifts = *shiftsOf({.shifts = own.shifts, .days = own.days}, project);
            const Minutes origin = random.below(20'000);
            const Shifts later = shifts.from(origin);
            Minutes worked = 0;
            Interval pause = shifts.nextBreak(0);
            forEachOpenHalfHour(*project.calendar, [&](Minutes first, Minutes length, const QDateTime& time) {
                QCOMPARE(shifts.workedBefore(first), worked);
                const bool isOn = openDayAt(own, time).isValid();
                if (first >= pause.to)
                    pause = shifts.nextBreak(first);
                QCOMPARE(first < pause.from, isOn);
                if (!isOn)
                    return;
                QCOMPARE(shifts.beginningOf(worked), first);
                if (first >= origin) {
                    QCOMPARE(later.beginningOf(worked - shifts.workedBefore(origin)), first - origin);
                    QCOMPARE(later.nextBreak(first - origin).to, pause.to - origin);
                }
                worked += length;
            });
        }
    }

    void aTeamOnAllOfTheLinesShiftsHasNoBreak() {
        const Project project{.calendar = weekWithANight()};
        Team team{.id = "T", .shifts = project.calendar->shifts, .days = {{"2027-03-24", {}}}};
        QVERIFY((shiftsOf(team, project)->nextBreak(0) == Interval{22 * 60, 30 * 60}));
        QCOMPARE(shiftsOf(team, project)->nextBreak(30 * 60).from, kNever);
        QCOMPARE(shiftsOf(team, project)->workedBefore(kMaxHorizonMinutes), kMaxHorizonMinutes - 8 * 60);
        QVERIFY(!shiftsOf(Team(), project));
        team.shifts = WeekShifts{{{{"18:00", "20:00"}}}};
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return shiftsOf(team, project); }), "team T never overlap");
    }

    void roundsHoursToTheNearestMinuteWithHalvesUp() {
        // Each of these is a whole number of minutes and a half.
        for (int thousandths = 25; thousandths < 200'000; thousandths += 50)
            QCOMPARE(minutesOf(thousandths / 1000.0, {}), (60 * thousandths + 500) / 1000);
        QCOMPARE(minutesOf(0.0083, {}), 0);
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return minutesOf(QString("2027-03-22"), {}); }),
                                  "needs a calendar");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return minutesOf(1e300, {}); }), "+300");
    }
};

PANELPLAN_TEST(WorkCalendarTest);
#include "work_calendar_test.moc"
