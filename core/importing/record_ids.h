#pragma once

#include "core/importing/column_facts.h"
#include "core/importing/column_roles.h"

namespace panelplan {

/// The column that names the records, as it was chosen, remembered or found; -1 if the table has none.
[[nodiscard]] int leadIdColumn(const SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes);

/// Adds the hull to the lead column, or whatever else the project's blocks were named by, and fills `layout.ids`.
void joinIdColumns(SourceSheet& sheet, int lead, const KnownNames& known);
/// Adds the fewest columns of codes that make the ids unique, unless the planner or the project has fixed them.
void makeIdsUnique(SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                   const SheetNotes& notes);

} // namespace panelplan
