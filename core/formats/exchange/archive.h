#pragma once

#include "core/replan/closing.h"

namespace panelplan {

/// Adds a row for each visit of the closing's finished blocks to a .csv or .xlsx file, which is made if it is missing.
/// Its old rows and columns stay, and a visit that it already holds is not added again.
///
/// Where the file holds more than can be written back, such as a workbook's formulas and colours, it is first copied.
/// Returns the path of that copy, or nothing. Throws `Error` naming the file, which is then as it was.
QString addToArchive(const QString& path, const Closing& closing);

/// Beside the project: "yard-archive.csv" for "yard.panelplan".
[[nodiscard]] QString usualArchivePath(const QString& projectPath);

} // namespace panelplan
