#pragma once

#include "core/engine/problem/past.h"
#include "core/plan/plan.h"

namespace panelplan {

/// Records of unknown ids are left out. Throws `Error` for a moment that cannot be read.
[[nodiscard]] Records recordsOf(const Project& project, const std::optional<WorkCalendar>& calendar,
                                const Progress& progress);
[[nodiscard]] Records recordsOf(const Plan& plan);

} // namespace panelplan
