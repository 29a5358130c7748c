#pragma once

#include "core/engine/search/run/search_run.h"

namespace panelplan::paper {

/// Two-point order crossover: the blocks at positions `first` to `last` stay there, in the partner's order.
void crossOrders(std::span<int> order, std::span<const int> partner, int first, int last);

/// A generational genetic algorithm on the paper's encoding, with tournaments and an elite.
void runGenetic(SearchRun& run);

} // namespace panelplan::paper
