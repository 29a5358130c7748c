#pragma once

#include "core/tables/sheets.h"

namespace panelplan {

/// A CSV file's one sheet, with its encoding and separator. Throws `Error`.
[[nodiscard]] SheetFile readCsv(const QByteArray& bytes, const TextFormat& format);

} // namespace panelplan
