#pragma once

#include "core/plan/plan.h"

namespace panelplan {

// The stretches of a plan that paper is made for, in its working minutes. A night shift belongs to the day on which it
// opened. Without a calendar a day is 24 working hours.

/// The working time of the shifts that open on this date. Empty on a day off.
[[nodiscard]] Interval shiftsOn(QDate date, const WorkCalendar& calendar);
/// The day of the working minute that begins at this time.
[[nodiscard]] Interval dayAround(Minutes time, const std::optional<WorkCalendar>& calendar);

enum class PaperPeriod { Today, Tomorrow, ThisWeek, AllLeft };

/// From `now` on. Once the day's work is over `Today` is empty; `Tomorrow` is the next working day.
[[nodiscard]] Interval intervalOf(PaperPeriod period, const Moment& now, const std::optional<WorkCalendar>& calendar);
/// A date without a time stands for that whole day. Throws like `minutesOf`.
[[nodiscard]] Interval intervalBetween(const Moment& from, const std::optional<Moment>& to,
                                       const std::optional<WorkCalendar>& calendar);
/// What a report covers unless told otherwise: all that is left of a short plan, and this week of a long one.
[[nodiscard]] PaperPeriod usualPeriodOf(const Plan& plan);
/// Where the plan's past ends; its start if it has none.
[[nodiscard]] Moment nowOf(const Plan& plan);

/// Whether the two share a minute. An empty `span` is a moment.
[[nodiscard]] bool touches(Interval span, Interval period);

/// As in "Tue 23 Mar 2027" or "Day 3".
[[nodiscard]] QString dayHeading(Minutes time, const std::optional<WorkCalendar>& calendar);
/// As in "Mon 22 Mar 2027 to Fri 26 Mar 2027", "From Mon 22 Mar 2027 11:00" or "24 h to 48 h".
[[nodiscard]] QString periodText(Interval period, const std::optional<WorkCalendar>& calendar);
/// A time of day, with its date unless that is `day`.
[[nodiscard]] QString clockText(const QDateTime& time, QDate day);

} // namespace panelplan
