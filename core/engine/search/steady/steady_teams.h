#pragma once

#include "core/engine/problem/schedule.h"

#include <optional>

namespace panelplan {

/// How often a team's next job is at another station than its last.
[[nodiscard]] int stationChangesOf(const Schedule& schedule);

/// How much of a search's time limit to keep for `withSteadyTeams`; 0 if it has nothing to choose on this line.
[[nodiscard]] double secondsForSteadyTeams(const Problem& problem, double limit);

/// A valid schedule with jobs given to other teams, so that teams change station less often. Order and lanes stay, and
/// no figure of the objective's ranking gets worse, nor the finish or the lateness. Unless `seconds` cut it short, the
/// same schedule gives the same result.
[[nodiscard]] Schedule withSteadyTeams(const Problem& problem, Schedule schedule, Objective objective,
                                       std::optional<double> seconds = {});

} // namespace panelplan
