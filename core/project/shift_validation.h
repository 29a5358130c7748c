#pragma once

#include "core/project/finding_log.h"

namespace panelplan {

/// What the shifts mean for how long a plan can get.
struct ShiftOutline {
    Minutes week = 24 * 60;        ///< The line's ordinary week; without a calendar, a day.
    std::vector<Minutes> teamWeek; ///< By team: its time on shift in that week.
    Minutes lastSpecialDay = 0; ///< When the last date is over that gives a team other shifts or a day another limit.
};

/// The part of `validate` that looks at the calendar, at teams' shifts and at how far ahead dates lie.
[[nodiscard]] ShiftOutline validateShifts(const Project& project, FindingLog& log);

} // namespace panelplan
