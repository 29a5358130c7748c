#pragma once

#include "core/project/validation.h"

#include <QDate>

#include <map>
#include <span>

namespace panelplan {

constexpr Minutes kMinutesPerDay = 24 * 60;

/// As project files name the days, from Monday.
inline constexpr std::array<const char*, 7> kWeekdayKeys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
/// Monday is 0. It is -1 for any other text.
[[nodiscard]] int weekdayNamed(const QString& key);
/// Reads "2027-04-05". Invalid for any other text.
[[nodiscard]] QDate parseDate(const QString& text);

/// The shifts of a calendar or a team in numbers, as far as they can be read, and what is wrong with them.
/// A day's shifts are in order, in minutes from the midnight at which the day begins. A night shift ends past 1440.
struct WorkWeek {
    std::array<std::vector<Interval>, 7> shifts;       ///< From Monday.
    std::map<QDate, std::vector<Interval>> exceptions; ///< Holidays and dated days.
    QList<Finding> faults;

    /// Those that open on this day.
    [[nodiscard]] std::span<const Interval> shiftsOn(QDate day) const;
    /// The time on shift within a period, which like the result is counted from this day's midnight.
    [[nodiscard]] std::vector<Interval> cutTo(QDate day, Interval period) const;
    /// In an ordinary week.
    [[nodiscard]] Minutes weeklyMinutes() const;
};

[[nodiscard]] Minutes lengthOf(std::span<const Interval> shifts);

[[nodiscard]] WorkWeek workWeekOf(const Calendar& calendar);
/// For a team with shifts of its own. Faults are placed in this row of the teams.
[[nodiscard]] WorkWeek workWeekOf(const Team& team, int row);

} // namespace panelplan
