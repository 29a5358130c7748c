#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

/// When the job pauses because its team is off shift, in time order. Recorded work that began or ended off shift did
/// not keep to the shifts, and has no pauses.
[[nodiscard]] std::vector<Interval> pausesOf(const Problem& problem, const Visit& visit);
/// Their sum, within an interval.
[[nodiscard]] Minutes pausedMinutes(const Problem& problem, const Visit& visit, Interval within = {0, kNever});
/// From its start to its end, less its pauses.
[[nodiscard]] Minutes workedMinutes(const Problem& problem, const Visit& visit, Interval within = {0, kNever});

} // namespace panelplan
