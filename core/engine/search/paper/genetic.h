#pragma once

#include "core/engine/search/run/search_run.h"

namespace panelplan::paper {

/// Two-point order crossover: the blocks at positions `first` to `last` stay there, in the partner's order.
void crossOrders(std::span<int> order, std::span<const int> partner, int first, int last);

/// A genetic algorithm on the paper's encoding. It starts from NEH's plan and random ones, and children compete with
/// their parents.
void runGenetic(SearchRun& run);

} // namespace panelplan::paper
