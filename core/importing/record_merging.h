#pragma once

#include "core/importing/record_lookup.h"
#include "core/importing/value_reader.h"

namespace panelplan {

// Each writes a table's rows into the project: a row updates the record with its id, or adds one.

/// Adds the stations that only the blocks table names, each next to the one whose column is beside its own.
void mergeStations(Project& project, const SheetLayout& blocks, const SheetNotes& notes);
void mergeTeams(Project& project, ValueReader& reader);
/// After `mergeStations`, like `mergeTeams`.
void mergeParts(Project& project, ValueReader& reader);
/// After `mergeParts`.
void mergeBlocks(Project& project, ValueReader& reader, bool removeMissing);

/// Finds stations also without a word for hours, as "Welding" for "Welding hours".
[[nodiscard]] RecordLookup stationLookup(const Project& project);

} // namespace panelplan
