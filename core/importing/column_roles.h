#pragma once

#include "core/importing/import_notes.h"
#include "core/importing/record_lookup.h"
#include "core/importing/sheet_kinds.h"
#include "core/importing/table_readings.h"

namespace panelplan {

/// What the project, the other tables and the last import tell about a table's headers.
struct KnownNames {
    RecordLookup stations;
    RecordLookup parts;
    RecordLookup attributes;
    RecordLookup lanes;
    RecordLookup records;   ///< Of the table's own kind.
    QStringList quantities; ///< The attributes that hours are to be worked out from.
    bool hasStations = false;
    bool hasLanes = false;
    TableReading remembered;
    std::optional<bool> rememberedTurning;
};

/// Fills the columns, rows and ids of a sheet's layout once its kind is settled. The planner's choices come first.
void assignColumns(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes);

} // namespace panelplan
