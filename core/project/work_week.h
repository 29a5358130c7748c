#pragma once

#include "core/project/validation.h"

#include <QDate>

namespace panelplan {

constexpr Minutes kMinutesPerDay = 24 * 60;

/// A calendar's shifts and holidays in numbers, as far as they can be read, and what is wrong with it.
struct WorkWeek {
    /// From Monday, in order, in minutes from the midnight at which the day begins. A night shift ends past 1440.
    std::array<std::vector<Interval>, 7> shifts;
    std::vector<QDate> holidays; ///< Sorted, without twins.
    QList<Finding> faults;
};

[[nodiscard]] WorkWeek workWeekOf(const Calendar& calendar);

} // namespace panelplan
