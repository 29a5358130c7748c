#pragma once

#include "core/engine/problem/recurring.h"
#include "core/project/project.h"

#include <QDate>

namespace panelplan {

// Teams' shifts and the line's days in the line's working minutes. Both are listed day by day up to the last date that
// matters, which `validate` keeps within reach in a project with teams' shifts or daily rules. Both throw `Error` for
// shifts that `validate` refuses.

/// Empty for a team without shifts of its own.
[[nodiscard]] std::optional<Shifts> shiftsOf(const Team& team, const Project& project);

struct DatedDays {
    WorkingDays days;
    /// By listed day; null without a calendar. A later day has the weekday and the limits of the one that it repeats.
    std::vector<QDate> dates;
};

/// Listed past every holiday, dated day and date in a daily rule.
[[nodiscard]] DatedDays workingDaysOf(const Project& project);

} // namespace panelplan
