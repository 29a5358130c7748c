#pragma once

#include "core/importing/table_header.h"

namespace panelplan {

/// The rows with each merged cell in its first place only, as titles and headers are best recognised.
[[nodiscard]] QList<SheetRow> withoutMergedCopies(QList<SheetRow> rows);
/// The rows below this one. A merged value counts in all that it spans, but a heading only in its first column.
[[nodiscard]] QList<SheetRow> rowsBelow(const QList<SheetRow>& rows, int number);

/// Leaves out another table that stands to the right, beyond an empty column.
void cutSecondTable(Table& table);

} // namespace panelplan
