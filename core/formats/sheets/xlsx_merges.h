#pragma once

#include "core/formats/sheets/sheets.h"

namespace panelplan {

/// From a reference such as "AB12"; -1 if there is none.
[[nodiscard]] qsizetype columnOfReference(QStringView reference);

/// Copies the first cell of each range, such as "B2:C4", into the empty cells that it spans. Rows that hold nothing
/// else stay out, and so do columns beyond the last one in use. False if that takes more than `room` cells.
[[nodiscard]] bool fillMergedCells(Sheet& sheet, const QStringList& ranges, qsizetype& room);

} // namespace panelplan
