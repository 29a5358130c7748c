#pragma once

#include "core/engine/search/run/search_run.h"
#include "core/plan/plan.h"

namespace panelplan {

/// Runs the chosen algorithm. Once asked to stop, it returns the best valid schedule so far.
[[nodiscard]] SearchResult runAlgorithm(const Problem& problem, const SearchOptions& options,
                                        SearchControl control = {});
/// Likewise, for a plan that goes to the floor: `hybrid` and `milp` end with `withSteadyTeams`, within their time
/// limit.
[[nodiscard]] SearchResult solve(const Problem& problem, const SearchOptions& options, SearchControl control = {});

/// Compiles, solves and checks. Throws `Error` for an invalid project.
[[nodiscard]] PlanPtr optimize(const Project& project, const SearchOptions& options, SearchControl control = {});

[[nodiscard]] PlanOrigin originOf(const SearchOptions& options, const SearchResult& result);

/// The names of the command line and the project file, such as "hybrid" and "makespan".
[[nodiscard]] QString nameOf(Algorithm algorithm);
[[nodiscard]] QString nameOf(Objective objective);
[[nodiscard]] std::optional<Algorithm> algorithmNamed(const QString& name);
[[nodiscard]] std::optional<Objective> objectiveNamed(const QString& name);

} // namespace panelplan
