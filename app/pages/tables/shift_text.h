#pragma once

#include "core/project/project.h"

namespace panelplan {

/// As in "07:30-12:00, 13:00-17:30".
[[nodiscard]] QString shiftsText(const QList<Shift>& shifts);
/// Also reads "7-12; 13.00-17.30". Throws `Error` for anything that is no list of shifts.
[[nodiscard]] QList<Shift> readShifts(const QString& text);
/// The working time of each weekday, from Monday. Shifts that cannot be read count as 0.
[[nodiscard]] QList<double> openHoursOf(const Calendar& calendar);

} // namespace panelplan
