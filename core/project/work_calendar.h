#pragma once

#include "core/engine/problem/problem.h"
#include "core/project/project.h"

#include <QDateTime>

namespace panelplan {

// Wall-clock times are QDateTime values in UTC, which stands for "no zone": no clock change ever applies.

/// Reads "2027-03-22T07:30", also with a space for the T or without a time. Invalid if it is none of these.
[[nodiscard]] QDateTime parseWallTime(const QString& text);
/// As project files spell it: "2027-03-22T07:30".
[[nodiscard]] QString wallTimeText(const QDateTime& time);

/// Maps working time to the wall clock and back. No call costs more for a later time.
class WorkCalendar {
public:
    /// Throws `Error` for a calendar that `validate` refuses.
    explicit WorkCalendar(const Calendar& calendar);

    /// The working minutes from the start to this time; 0 for earlier times.
    [[nodiscard]] Minutes workingMinutes(const QDateTime& time) const;
    /// When work that starts at this minute starts: on a shift's edge, the next opening.
    [[nodiscard]] QDateTime startTime(Minutes minute) const;
    /// When work that ends at this minute ends: on a shift's edge, the closing. Minute 0 reads as its start.
    [[nodiscard]] QDateTime endTime(Minutes minute) const;
    /// The day on which the shift opened that holds the working minute with this number.
    [[nodiscard]] QDate dayOf(Minutes minute) const;

    struct OpenPeriod {
        QDateTime opens;
        QDateTime closes;
    };
    /// The working time between two wall-clock times, in order and cut to them and to the calendar's start.
    [[nodiscard]] QList<OpenPeriod> openPeriods(const QDateTime& from, const QDateTime& to) const;

private:
    struct Data;
    std::shared_ptr<const Data> m_data;
};

/// The project's calendar, if it has one. Throws like the constructor.
[[nodiscard]] std::optional<WorkCalendar> calendarOf(const Project& project);

/// Throws `Error` for a date that cannot be read or has no calendar.
[[nodiscard]] Minutes minutesOf(const Moment& moment, const std::optional<WorkCalendar>& calendar);

} // namespace panelplan
