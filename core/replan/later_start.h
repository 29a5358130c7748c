#pragma once

#include "core/plan/plan.h"

namespace panelplan {

/// Lets the calendar start so many working minutes later, at the opening of a day. Everything keeps its place on the
/// wall clock, and outages, absences and dated days that are over by then go. Throws `Error` for a broken calendar.
void startLater(Project& project, Minutes minutes);

/// The same plan with its calendar starting on the first day that it still depends on. Without a calendar the hours
/// are the clock, so only what is over goes.
[[nodiscard]] PlanPtr withLaterStart(const Plan& plan);

} // namespace panelplan
