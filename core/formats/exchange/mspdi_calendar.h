#pragma once

#include "core/project/work_calendar.h"

#include <map>

namespace panelplan {

/// A calendar as MS Project can hold it: a day's working times end at midnight, and there are at most five of them.
/// A day with more has its shortest breaks filled.
class MspdiCalendar {
public:
    using Periods = QList<WorkCalendar::OpenPeriod>;

    /// Lengths can be asked for up to the working minute `horizon`.
    MspdiCalendar(const Calendar& calendar, Minutes horizon);

    /// From Sunday.
    [[nodiscard]] const std::array<Periods, 7>& week() const { return m_week; }
    [[nodiscard]] const std::map<QDate, Periods>& exceptions() const { return m_exceptions; }
    /// The working time between two of the plan's minutes, with the breaks that were filled.
    [[nodiscard]] Minutes lengthOf(Minutes from, Minutes to) const;

private:
    std::array<Periods, 7> m_week;
    std::map<QDate, Periods> m_exceptions;
    std::map<Minutes, Minutes> m_filledThrough{{-1, 0}}; ///< The sum so far, by the minute in front of which each lies.
};

} // namespace panelplan
