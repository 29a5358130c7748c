#pragma once

#include "core/plan/plan.h"

namespace panelplan {

// Times and results in the planner's words and locale, the same on the screen and on paper.

/// As in "2 h 10 min".
[[nodiscard]] QString durationText(Minutes minutes);
/// As in "169.3 h".
[[nodiscard]] QString hoursText(Minutes minutes);
/// A span that a reader might take for time on the clock: with a calendar, as in "2 h 10 min of working time".
[[nodiscard]] QString workingTimeText(const QString& span, const Plan& plan);
/// As it was entered, though it may lie outside the shifts. Empty if the block has no due date.
[[nodiscard]] QString dueDateText(const Plan& plan, int block);
/// Joined by spaces, except where a Chinese or Japanese stop brings its own.
[[nodiscard]] QString paragraphOf(const QStringList& sentences);
/// When something starts or ends: a date and time with a calendar, else working hours.
[[nodiscard]] QString startText(Minutes minute, const std::optional<WorkCalendar>& calendar);
[[nodiscard]] QString endText(Minutes minute, const std::optional<WorkCalendar>& calendar);
/// As in "Hybrid (recommended)".
[[nodiscard]] QString algorithmText(Algorithm algorithm);

/// One figure of a result, such as "Finish", "169.3 h", "Tue 20 Apr 2027 15:10".
struct Headline {
    QString caption;
    QString value;
    QString detail;
};

/// The finish, the gain over the order as entered, the distance to the bound and, where they apply, lateness,
/// earliness and breaches.
[[nodiscard]] QList<Headline> headlinesOf(const Plan& plan);

} // namespace panelplan
