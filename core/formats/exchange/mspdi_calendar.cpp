#include "core/formats/exchange/mspdi_calendar.h"

#include "core/base/wall_time.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kMostWorkingTimes = 5;

struct MspdiDay {
    MspdiCalendar::Periods periods;
    std::map<QDateTime, Minutes> filledBreaks; ///< By when they begin.
};

MspdiDay mspdiDayOf(const WorkCalendar& clock, QDate date) {
    const QDateTime midnight = wallTime(date);
    MspdiDay day{clock.openPeriods(midnight, midnight.addDays(1))};
    const auto breakBefore = [&day](qsizetype next) {
        return day.periods[next - 1].closes.secsTo(day.periods[next].opens) / 60;
    };
    while (day.periods.size() > kMostWorkingTimes) {
        qsizetype shortest = 1;
        for (qsizetype next = 2; next < day.periods.size(); ++next)
            shortest = breakBefore(next) < breakBefore(shortest) ? next : shortest;
        day.filledBreaks[day.periods[shortest - 1].closes] = breakBefore(shortest);
        day.periods[shortest - 1].closes = day.periods[shortest].closes;
        day.periods.removeAt(shortest);
    }
    return day;
}

} // namespace

MspdiCalendar::MspdiCalendar(const Calendar& calendar, Minutes horizon) {
    const WorkCalendar clock(calendar);
    const WorkCalendar ordinary(Calendar{.start = calendar.start, .shifts = calendar.shifts});
    const QDate firstDay = parseWallTime(calendar.start).date();
    bool hasFilledBreaks = false;
    const auto periodsOn = [&hasFilledBreaks](const WorkCalendar& source, QDate date) {
        const MspdiDay day = mspdiDayOf(source, date);
        hasFilledBreaks = hasFilledBreaks || !day.filledBreaks.empty();
        return day.periods;
    };
    for (int weekday = 0; weekday < 7; ++weekday)
        m_week[weekday] = periodsOn(ordinary, firstDay.addDays(14 - firstDay.dayOfWeek() + weekday));
    const auto isSame = [](const auto& one, const auto& other) {
        return one.opens == other.opens && one.closes == other.closes;
    };
    // A holiday keeps the end of the night shift before it, and the next day loses the end of the holiday's.
    for (const QString& text : calendar.holidays + calendar.days.keys()) {
        const QDate date = parseWallTime(text).date();
        for (const QDate day : {date, date.addDays(1)}) {
            if (const Periods periods = periodsOn(clock, day);
                !std::ranges::equal(periods, periodsOn(ordinary, day), isSame))
                m_exceptions[day] = periods;
        }
    }
    const QDate lastDay = clock.endTime(horizon).date();
    Minutes filled = 0;
    for (QDate date = firstDay; hasFilledBreaks && date <= lastDay; date = date.addDays(1)) {
        for (const auto& [begins, length] : mspdiDayOf(clock, date).filledBreaks)
            m_filledThrough[clock.workingMinutes(begins)] = filled += length;
    }
}

Minutes MspdiCalendar::lengthOf(Minutes from, Minutes to) const {
    const auto filledThrough = [this](Minutes minute) {
        return std::prev(m_filledThrough.upper_bound(minute))->second;
    };
    return to <= from ? 0 : to - from + filledThrough(to - 1) - filledThrough(from);
}

} // namespace panelplan
