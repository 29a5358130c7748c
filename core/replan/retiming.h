#pragma once

#include "core/plan/plan.h"

namespace panelplan {

/// Any plan, with or without a past, in another order or with other teams or lanes, timed for its objective and marked
/// as edited by hand. Teams and lanes are indexed like `Schedule::visits`; without lanes, the plan's are kept.
/// Throws `Error` with the reason if that changes the past or breaks a rule.
[[nodiscard]] PlanPtr retimed(const Plan& plan, std::span<const int> order, std::span<const int> teamsByVisit,
                              std::span<const int> lanesByVisit = {});

} // namespace panelplan
