#pragma once

#include "core/importing/column_evidence.h"

namespace panelplan {

/// Recognises a table of blocks that has a row for each operation, as ERP systems export routings, and gives its
/// columns the roles `Station`, `Step` and `Hours`. It then fills `layout.stations` and `layout.rowStations`.
/// `layout.ids` must be there; blank ones repeat the one above. Returns whether it is such a table.
bool layOutOperations(SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                      const SheetNotes& notes);

} // namespace panelplan
