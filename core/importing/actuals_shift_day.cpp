#include "core/importing/actuals_shift_day.h"

#include "core/base/wall_time.h"
#include "core/replan/periods.h"

#include <algorithm>

namespace panelplan {

ShiftDay::ShiftDay(QDate date, const WorkCalendar& calendar) : m_date(date), m_calendar(calendar) {
    if (const Interval shifts = shiftsOn(date, calendar); shifts.from < shifts.to) {
        m_opens = calendar.startTime(shifts.from);
        m_closes = calendar.endTime(shifts.to);
    }
}

QDateTime ShiftDay::timeAt(int minuteOfDay, const QDateTime& planned) const {
    constexpr qint64 kSecondsBesideAShift = 2 * 3600;
    const QDateTime same = wallTime(m_date).addSecs(60LL * minuteOfDay);
    const QDateTime next = same.addDays(1);
    if (!m_closes.isValid())
        return same;
    const auto offShift = [this](const QDateTime& time) {
        return std::max({qint64(0), time.secsTo(m_opens), m_closes.secsTo(time)});
    };
    if (planned.isValid() && std::max(offShift(same), offShift(next)) <= kSecondsBesideAShift)
        return std::abs(planned.secsTo(next)) < std::abs(planned.secsTo(same)) ? next : same;
    return offShift(next) < offShift(same) ? next : same;
}

QDateTime ShiftDay::timeBehind(const QDateTime& earliest, int minuteOfDay) const {
    QDate date = std::max(m_date, earliest.date().addDays(-1));
    for (;; date = std::max(date.addDays(1), earliest.date())) {
        // A day off counts only if the work began on it.
        if (date > earliest.date())
            date = m_calendar.dayOf(shiftsOn(date, m_calendar).from);
        if (QDateTime time = ShiftDay(date, m_calendar).timeAt(minuteOfDay); time >= earliest)
            return time;
    }
}

} // namespace panelplan
