#pragma once

#include "core/formats/sheets/sheets.h"

namespace panelplan {

/// A CSV file's one sheet, with its encoding and separator. Throws `Error`.
[[nodiscard]] SheetFile readCsv(const QByteArray& bytes, const TextFormat& format);

} // namespace panelplan
