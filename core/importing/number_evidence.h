#pragma once

#include "core/importing/column_evidence.h"

namespace panelplan {

/// Weighs, in a table of blocks, whether each column holds a station's hours or an attribute.
void addNumberClues(QList<QList<Clue>>& clues, const SourceSheet& sheet, const QList<ColumnFacts>& facts,
                    const KnownNames& known, int idColumn);

/// Whether the header names a kind of work or a station by its number.
[[nodiscard]] bool namesWork(const TableColumn& column);

} // namespace panelplan
