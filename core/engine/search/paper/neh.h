#pragma once

#include "core/engine/search/paper/decoder.h"

namespace panelplan::paper {

/// The order of Nawaz, Enscore and Ham: blocks are taken by falling work (by due date, for tardiness) and each is put
/// where it does least harm. The order is always allowed; once interrupted, the remaining blocks are just appended.
[[nodiscard]] std::vector<int> nehOrder(Decoder& decoder);

/// That order, each job going to the team that finishes it first.
void runNeh(SearchRun& run);

} // namespace panelplan::paper
