#pragma once

#include "core/plan/plan.h"

namespace panelplan {

// Times and results in the planner's words and locale, the same on the screen and on paper.

/// As in "2 h 10 min".
[[nodiscard]] QString durationText(Minutes minutes);
/// As in "169.3 h".
[[nodiscard]] QString hoursText(Minutes minutes);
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
