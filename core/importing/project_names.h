#pragma once

#include "core/importing/record_lookup.h"
#include "core/project/project.h"

namespace panelplan {

/// Finds stations also without a word for hours, as "Welding" for "Welding hours".
[[nodiscard]] RecordLookup stationLookup(const Project& project);
[[nodiscard]] RecordLookup laneLookup(const Project& project);

} // namespace panelplan
