#pragma once

#include "core/base/wall_time.h"

#include <QDateTime>
#include <QString>

#include <optional>

class QLocale;

namespace panelplan {

// Numbers and dates as people type them and spreadsheets save them.

enum class DecimalMark { Unknown, Point, Comma };
enum class DateOrder { Unknown, DayFirst, MonthFirst, YearFirst };

// GCC takes the scoped `Minutes` for a shadow of the type.
QT_WARNING_PUSH
QT_WARNING_DISABLE_GCC("-Wshadow")
enum class DurationUnit { Hours, Minutes, Seconds };
QT_WARNING_POP

/// Settles only what a text leaves open, such as 1,234 or 03/04/2027. "2,5" and "2.5" are 2.5 under any convention.
struct Conventions {
    DecimalMark decimalMark = DecimalMark::Unknown;
    DateOrder dateOrder = DateOrder::Unknown;
    QDate nearDate; ///< A date without a year takes the year that brings it closest. If null, it is not read.
    DurationUnit unit = DurationUnit::Hours; ///< Of durations that name none. Unless it is hours, 2:30 is mm:ss.
};

[[nodiscard]] double hoursOf(double amount, DurationUnit unit);

/// For what the planner types or pastes.
[[nodiscard]] Conventions conventionsOf(const QLocale& locale);

template <class Value>
struct Reading {
    std::optional<Value> value; ///< Empty if the text is blank, unreadable or ambiguous.
    bool ambiguous = false;     ///< A convention would settle it.
};

struct DateValue {
    QDateTime time; ///< In UTC, which stands for "no zone"; to the minute.
    bool hasTime = false;
    bool operator==(const DateValue&) const = default;
};

/// A block that is due on a day has until the end of that day.
[[nodiscard]] inline QDateTime dueTimeOf(const DateValue& date) {
    return date.hasTime ? date.time : wallTime(date.time.date(), QTime(23, 59));
}

/// Trimmed, with full-width forms, odd spaces and dashes as their ASCII counterparts.
[[nodiscard]] QString plainCharacters(const QString& text);
/// Whether a cell is blank or holds just a dash or a slash, as people mark "none", or a date that systems write for
/// none, such as 00.00.0000, 1900-01-01 and 9999-12-31.
[[nodiscard]] bool meansNothing(const QString& text);

/// A finite number: 2.5, 2,5, 1,234.5, 1.234,5, 1 234, 1'234, 2.5E+01, also in full-width digits.
[[nodiscard]] Reading<double> readNumber(const QString& text, const Conventions& conventions = {});
/// Also 2:30, 2.5 h, 2 h 30 min, 90 min, 45 s and PT2H30M, with the units of several languages.
[[nodiscard]] Reading<double> readHours(const QString& text, const Conventions& conventions = {});
/// Also 120%, which is 1.2, and a check box's TRUE and FALSE.
[[nodiscard]] Reading<double> readFactor(const QString& text, const Conventions& conventions = {});
/// Also 12 pcs and 4 pcs/h.
[[nodiscard]] Reading<double> readPieces(const QString& text, const Conventions& conventions = {});

/// 2027-03-22, 2027/3/22, 20270322, 22.03.27, 3/22/2027, 22 Mar 2027, 2027年3月22日 and the like, perhaps with a
/// weekday and a time such as 07:30, 7:30 PM or 下午7:30. Two-digit years are this century's. A time zone is ignored.
[[nodiscard]] Reading<DateValue> readDate(const QString& text, const Conventions& conventions = {});
/// The minutes since midnight, of a text that is a time of day and nothing else.
[[nodiscard]] std::optional<int> readTimeOfDay(const QString& text);
/// The minutes ahead of UTC, of a time that ends in Z, UTC, +09:00, GMT-5 or the like.
[[nodiscard]] std::optional<int> zoneOffsetOf(const QString& text);

/// What a text proves about its file: "2,5" and "1.234.567" a decimal comma, "1,234" and "12" nothing.
[[nodiscard]] DecimalMark decimalMarkShownBy(const QString& text);
/// Likewise: "22/03/2027" has the day first; "03/04/2027" and "2027-03-22" prove nothing.
[[nodiscard]] DateOrder dateOrderShownBy(const QString& text);

/// A spreadsheet's count of days since 1900 as a wall-clock time, to the minute. Invalid if it is out of range.
[[nodiscard]] QDateTime timeOfSerial(double days);
[[nodiscard]] double serialOfTime(const QDateTime& time);

} // namespace panelplan
