#include "core/project/work_calendar.h"

#include "core/base/error.h"
#include "core/base/wall_time.h"
#include "core/project/work_week.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

/// An earlier year is a slip, such as 0027.
constexpr int kEarliestYear = 1900;

// Inside, a wall-clock time is the minutes since Julian day 0, which was a Monday.

Minutes wallMinutes(const QDateTime& time) {
    return time.date().toJulianDay() * kMinutesPerDay + time.time().msecsSinceStartOfDay() / 60'000;
}

QDateTime timeOfWallMinute(Minutes wall) {
    const int minuteOfDay = static_cast<int>(wall % kMinutesPerDay);
    return wallTime(QDate::fromJulianDay(wall / kMinutesPerDay), QTime(minuteOfDay / 60, minuteOfDay % 60));
}

} // namespace

QDateTime parseWallTime(const QString& text) {
    static const QRegularExpression pattern(
        QStringLiteral(R"(\A(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d?):(\d\d)(?::[0-5]\d(?:\.\d+)?)?)?\z)"));
    const QRegularExpressionMatch match = pattern.match(text);
    const auto part = [&](int group) { return match.capturedView(group).toInt(); };
    const QDate date(part(1), part(2), part(3));
    const QTime time(part(4), part(5));
    if (!date.isValid() || !time.isValid() || date.year() < kEarliestYear)
        return {};
    return wallTime(date, time);
}

QString wallTimeText(const QDateTime& time) {
    if (!time.isValid())
        return {};
    const QDate date = time.date();
    return QString::asprintf("%04d-%02d-%02dT%02d:%02d", date.year(), date.month(), date.day(), time.time().hour(),
                             time.time().minute());
}

/// Work is counted from Julian day 0, and a shift counts for the day on which it opens.
struct WorkCalendar::Data {
    WorkWeek week;
    std::array<Minutes, 8> workBeforeWeekday{};
    std::vector<qint64> exceptions; ///< The holidays and dated days.
    std::vector<Minutes> workBeforeException;
    std::vector<Minutes> lostToExceptions{0}; ///< By how many have passed. Overtime is a negative loss.
    Minutes start = 0;
    Minutes workBeforeStart = 0;

    [[nodiscard]] std::span<const Interval> shiftsOn(qint64 day) const {
        return week.shiftsOn(QDate::fromJulianDay(day));
    }

    [[nodiscard]] Minutes workBeforeDay(qint64 day) const {
        const auto passed = std::ranges::lower_bound(exceptions, day) - exceptions.begin();
        return day / 7 * workBeforeWeekday[7] + workBeforeWeekday[day % 7] - lostToExceptions[passed];
    }

    [[nodiscard]] Minutes workBefore(Minutes wall) const {
        const qint64 today = wall / kMinutesPerDay;
        Minutes work = workBeforeDay(today - 1);
        for (const qint64 day : {today - 1, today}) {
            for (const Interval& shift : shiftsOn(day))
                work += std::clamp<Minutes>(wall - day * kMinutesPerDay, shift.from, shift.to) - shift.from;
        }
        return work;
    }

    /// The day of the plan's working minute with this number.
    [[nodiscard]] qint64 dayOf(Minutes minute) const {
        Minutes work = workBeforeStart + minute;
        const auto begun = std::ranges::upper_bound(workBeforeException, work) - workBeforeException.begin();
        if (begun > 0 && work < workBeforeDay(exceptions[begun - 1] + 1))
            return exceptions[begun - 1];
        work += lostToExceptions[begun];
        const auto nextWeekday = std::ranges::upper_bound(workBeforeWeekday, work % workBeforeWeekday[7]);
        return work / workBeforeWeekday[7] * 7 + (nextWeekday - workBeforeWeekday.begin() - 1);
    }

    /// When the plan's working minute with this number begins.
    [[nodiscard]] Minutes beginningOf(Minutes minute) const {
        const qint64 day = dayOf(minute);
        Minutes work = workBeforeStart + minute - workBeforeDay(day);
        auto shift = shiftsOn(day).begin();
        for (; work >= shift->to - shift->from; ++shift)
            work -= shift->to - shift->from;
        return day * kMinutesPerDay + shift->from + work;
    }
};

WorkCalendar::WorkCalendar(const Calendar& calendar) {
    auto data = std::make_shared<Data>();
    const WorkWeek& week = data->week = workWeekOf(calendar);
    if (!week.faults.isEmpty())
        throw Error(week.faults.first().message);
    for (int day = 0; day < 7; ++day)
        data->workBeforeWeekday[day + 1] = data->workBeforeWeekday[day] + lengthOf(week.shifts[day]);
    for (const auto& [date, shifts] : week.exceptions) {
        const qint64 day = date.toJulianDay();
        data->workBeforeException.push_back(data->workBeforeDay(day));
        data->exceptions.push_back(day);
        data->lostToExceptions.push_back(data->lostToExceptions.back() + lengthOf(week.shifts[day % 7]) -
                                         lengthOf(shifts));
    }
    data->start = wallMinutes(parseWallTime(calendar.start));
    data->workBeforeStart = data->workBefore(data->start);
    m_data = std::move(data);
}

Minutes WorkCalendar::workingMinutes(const QDateTime& time) const {
    if (!time.isValid() || wallMinutes(time) <= m_data->start)
        return 0;
    return m_data->workBefore(wallMinutes(time)) - m_data->workBeforeStart;
}

QDateTime WorkCalendar::startTime(Minutes minute) const {
    return timeOfWallMinute(m_data->beginningOf(std::max<Minutes>(minute, 0)));
}

QDateTime WorkCalendar::endTime(Minutes minute) const {
    return minute <= 0 ? startTime(0) : timeOfWallMinute(m_data->beginningOf(minute - 1) + 1);
}

QDate WorkCalendar::dayOf(Minutes minute) const {
    return QDate::fromJulianDay(m_data->dayOf(std::max<Minutes>(minute, 0)));
}

QList<WorkCalendar::OpenPeriod> WorkCalendar::openPeriods(const QDateTime& from, const QDateTime& to) const {
    if (!from.isValid() || !to.isValid())
        return {};
    const Minutes first = std::max(wallMinutes(from), m_data->start);
    const Minutes last = wallMinutes(to);
    QList<OpenPeriod> periods;
    for (qint64 day = first / kMinutesPerDay - 1; day * kMinutesPerDay < last; ++day) {
        for (const Interval& shift : m_data->shiftsOn(day)) {
            const Minutes opens = std::max<Minutes>(first, day * kMinutesPerDay + shift.from);
            const Minutes closes = std::min<Minutes>(last, day * kMinutesPerDay + shift.to);
            if (opens >= closes)
                continue;
            if (!periods.isEmpty() && wallMinutes(periods.last().closes) == opens)
                periods.last().closes = timeOfWallMinute(closes);
            else
                periods.append({timeOfWallMinute(opens), timeOfWallMinute(closes)});
        }
    }
    return periods;
}

std::optional<WorkCalendar> calendarOf(const Project& project) {
    return project.calendar ? std::optional(WorkCalendar(*project.calendar)) : std::nullopt;
}

Minutes minutesOf(const Moment& moment, const std::optional<WorkCalendar>& calendar) {
    if (const double* hours = std::get_if<double>(&moment)) {
        // Far past the horizon, which `validate` watches, but safe to round.
        constexpr double kMostHours = 1e12;
        if (!(std::abs(*hours) <= kMostHours))
            throw Error(QCoreApplication::translate("Validation", "%L1 is not a usable number of hours.").arg(*hours));
        return nearestMinute(*hours);
    }
    const auto& text = std::get<QString>(moment);
    const QDateTime time = parseWallTime(text);
    if (!time.isValid()) {
        throw Error(QCoreApplication::translate("Validation", "\"%1\" is not a date and time such as 2027-03-22T07:30.")
                        .arg(text));
    }
    if (!calendar) {
        throw Error(QCoreApplication::translate("Validation",
                                                "The date %1 needs a calendar. Add one, or give working hours instead.")
                        .arg(text));
    }
    return calendar->workingMinutes(time);
}

} // namespace panelplan
