#pragma once

#include "core/engine/problem/schedule.h"

#include <functional>
#include <memory>

namespace panelplan {

enum class Algorithm { Hybrid, Igwo, Gwo, Ga, Neh, Milp };

/// The time limit of `hybrid` and `milp` when neither seconds nor iterations are given.
constexpr double kDefaultSeconds = 10;

/// A search ends at whichever limit comes first. With neither, each algorithm has its own default.
struct SearchOptions {
    Algorithm algorithm = Algorithm::Hybrid;
    Objective objective = Objective::Makespan;
    std::optional<double> seconds;
    std::optional<int> iterations; ///< Without `seconds`, the same seed and thread count give the same plan.
    std::optional<int> population;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 for all cores.
    bool operator==(const SearchOptions&) const = default;
};

struct SearchProgress {
    double seconds = 0;
    double fraction = 0; ///< Of the budget, from 0 to 1.
    int iteration = 0;
    Score best;
    double packMean = 0; ///< Of the objective's primary figure, in minutes.
    Score lowerBound;
    std::shared_ptr<const Schedule> schedule; ///< The best so far; the pointer changes only when it improves.
};

/// Called after each iteration, from the thread that started the search. It should return quickly.
using SearchObserver = std::function<void(const SearchProgress&)>;

struct SearchResult {
    Schedule schedule;
    Score score;
    Score lowerBound;
    bool optimal = false; ///< Proven, for the chosen objective.
    double seconds = 0;
    int iterations = 0;
};

} // namespace panelplan
