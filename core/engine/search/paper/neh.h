#pragma once

#include "core/engine/search/paper/decoder.h"

namespace panelplan::paper {

/// The plan of Nawaz, Enscore and Ham: blocks are taken by falling work (by due date, for tardiness) and each is put
/// where it does least harm, each job going to the team that finishes it first. Once interrupted, the remaining blocks
/// are just appended. The plan is offered to the run, so a search that starts from it never ends worse.
[[nodiscard]] Individual startFromNeh(Decoder& decoder);

/// That plan alone.
void runNeh(SearchRun& run);

} // namespace panelplan::paper
