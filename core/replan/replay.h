#pragma once

#include "core/replan/contradictions.h"

namespace panelplan {

/// A schedule in which nothing has happened: all its times are `kNever`.
[[nodiscard]] Schedule openSchedule(const Problem& problem, std::vector<int> order);

/// The times of everything that has happened, for records that keep their deadlines.
[[nodiscard]] Schedule replayed(const RunningLine& line, const Routes& routes, std::vector<Deadlines> deadlines);

} // namespace panelplan
