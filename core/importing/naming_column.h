#pragma once

#include "core/importing/column_facts.h"
#include "core/importing/column_roles.h"

namespace panelplan {

/// The column that names the records: the first, unless that cannot and another can. -1 if there is none.
[[nodiscard]] int findNamingColumn(const SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes);

/// "Block name", as opposed to "Name".
[[nodiscard]] bool namesRecordsByName(const QString& header);
[[nodiscard]] bool namesIds(TableKind kind, const QString& header);
/// The row numbers that programs write before a table's first column.
[[nodiscard]] bool isUnnamedIndex(const QString& header, const ColumnFacts& facts);

} // namespace panelplan
