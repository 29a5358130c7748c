#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan::test {

/// The best score of a tiny real line, by makespan or tardiness. It tries every order of entry, lane, team and order of
/// steps that the timetable offers, so it judges the searches and bounds, while the checker judges the timetable.
[[nodiscard]] Score exhaustiveRealOptimum(const Problem& problem, Objective objective);

} // namespace panelplan::test
