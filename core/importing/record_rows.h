#pragma once

#include "core/importing/import_notes.h"
#include "core/importing/record_lookup.h"
#include "core/importing/table_header.h"

namespace panelplan {

/// The rows that hold a record: not totals, headings, repeated headers or footnotes, each of which gets a note.
/// A row with the id of a `known` record always counts.
[[nodiscard]] QList<SheetRow> recordRows(const Table& table, int idColumn, const RecordLookup& known,
                                         const SheetNotes& notes);

/// Whether what was taken for the header looks like one more record.
[[nodiscard]] bool lacksHeader(const Table& table, int idColumn);

/// Whether a total, rounded for display, agrees with the sum of its terms.
[[nodiscard]] bool addsUp(double total, double sum);
/// A cell's number for such a check; 0 if it has none.
[[nodiscard]] double roughNumber(const Cell& cell);

} // namespace panelplan
