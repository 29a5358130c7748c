#pragma once

#include "core/replan/routes.h"

namespace panelplan {

/// Takes the blocks along their routes, without times and with room for all wherever there is a waiting place, and
/// lists the arrivals. Where the sections' orders would jam the line, a block goes ahead of its turn.
void findPassage(const Problem& problem, const Sightings& sightings, Routes& routes);

} // namespace panelplan
