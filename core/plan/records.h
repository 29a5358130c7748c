#pragma once

#include "core/engine/problem/past.h"
#include "core/plan/plan.h"

namespace panelplan {

/// Such a moment counts as minute 0.
[[nodiscard]] bool liesBeforeStart(const Moment& moment, const Project& project);

/// Records of unknown ids are left out. Throws `Error` for a moment that cannot be read.
[[nodiscard]] Records recordsOf(const Project& project, const std::optional<WorkCalendar>& calendar,
                                const Progress& progress);
[[nodiscard]] Records recordsOf(const Plan& plan);

/// The compiled project, whose spacing and pairs remember the blocks that have been taken out. Throws like `compile`.
[[nodiscard]] Problem problemOf(const Project& project, const Progress& progress);

} // namespace panelplan
