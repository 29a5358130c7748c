#pragma once

#include "core/project/work_calendar.h"

namespace panelplan {

/// A day of a foreman's sheet, on which times are written without a date. Its shifts may run past midnight.
class ShiftDay {
public:
    /// The calendar must outlive this.
    ShiftDay(QDate date, const WorkCalendar& calendar);

    /// On the date or the one after it, whichever is nearer to the shifts. Where a line works around the clock both may
    /// fit; then it is the one nearer to `planned`, if that is valid.
    [[nodiscard]] QDateTime timeAt(int minuteOfDay, const QDateTime& planned = {}) const;
    /// The first such time from `earliest` on, on this day or a later working day.
    [[nodiscard]] QDateTime timeBehind(const QDateTime& earliest, int minuteOfDay) const;
    /// Invalid on a day off.
    [[nodiscard]] const QDateTime& closes() const { return m_closes; }

private:
    QDate m_date;
    const WorkCalendar& m_calendar;
    QDateTime m_opens;
    QDateTime m_closes;
};

} // namespace panelplan
