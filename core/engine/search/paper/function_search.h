#pragma once

#include "core/engine/search/paper/test_functions.h"

#include <stop_token>

// The optimizers of the paper's first study. Each returns the best value after its first population and after each
// iteration; asked to stop, it returns what it has.

namespace panelplan::paper {

struct FunctionSearch {
    TestFunction function;
    std::vector<double> shift; ///< By how much the function is moved within its bounds; empty for not at all.
    int population = 30;       ///< At least 4.
    int iterations = 1000;
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// Every wolf moves by `updatePosition`, as the scheduler's do; the three best points so far lead. There is no NEH
/// start here.
[[nodiscard]] std::vector<double> greyWolfCurve(const FunctionSearch& search, const Ingredients& ingredients);
/// DE/rand/1/bin with the paper's 0.6 as its crossover rate and 0.3 as its scale factor.
[[nodiscard]] std::vector<double> differentialEvolutionCurve(const FunctionSearch& search);
/// The whale optimization algorithm: encircling, searching and the spiral.
[[nodiscard]] std::vector<double> whaleCurve(const FunctionSearch& search);
/// Global-best particle swarm with the paper's settings.
[[nodiscard]] std::vector<double> particleSwarmCurve(const FunctionSearch& search);

} // namespace panelplan::paper
