#pragma once

#include "core/project/project.h"

namespace panelplan {

/// As in "07:30-12:00, 13:00-17:30".
[[nodiscard]] QString shiftsText(const QList<Shift>& shifts);
/// Also reads "7-12; 13.00-17.30". Throws `Error` for anything that is no list of shifts.
[[nodiscard]] QList<Shift> readShifts(const QString& text);
/// Shifts that cannot be read count as 0.
[[nodiscard]] double openHoursOf(const QList<Shift>& day);
/// The shifts of the weekday with the most hours.
[[nodiscard]] QList<Shift> fullestDayOf(const WeekShifts& week);

} // namespace panelplan
