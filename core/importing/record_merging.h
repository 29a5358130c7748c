#pragma once

#include "core/importing/project_names.h"
#include "core/importing/value_reader.h"

namespace panelplan {

// Each writes a table's rows into the project: a row updates the record with its id, or adds one.

/// Adds the stations that only the blocks table names, each next to the one whose column is beside its own.
/// In a table that `isFamiliar`, another order of the columns is no cause for a warning.
void mergeStations(Project& project, const SheetLayout& blocks, bool isFamiliar, const SheetNotes& notes);
void mergeTeams(Project& project, ValueReader& reader);
/// After `mergeStations`, like `mergeTeams`.
void mergeParts(Project& project, ValueReader& reader);
/// After `mergeParts`. Returns the ids of the new blocks.
QStringList mergeBlocks(Project& project, ValueReader& reader, const ImportRequest& request);
/// Warns of those among these blocks that have no hours.
void noteIdleBlocks(const Project& project, const QStringList& ids, const SheetNotes& notes);

} // namespace panelplan
