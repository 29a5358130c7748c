#pragma once

#include "core/importing/import_notes.h"
#include "core/importing/record_lookup.h"
#include "core/importing/sheet_kinds.h"

namespace panelplan {

/// What the project and the other tables tell about a table's headers.
struct KnownNames {
    RecordLookup stations;
    RecordLookup parts;
    RecordLookup records; ///< Of the table's own kind.
};

/// Fills `layout.columns` and `layout.rows` of a sheet whose kind is settled. The planner's choices come first.
void assignColumns(SourceSheet& sheet, const KnownNames& known, bool previewed, const SheetNotes& notes);

} // namespace panelplan
