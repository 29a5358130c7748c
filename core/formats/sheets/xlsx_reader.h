#pragma once

#include "core/formats/sheets/sheets.h"

namespace panelplan {

/// The values of a workbook's worksheets, with formulas as their last results. Throws `Error`.
[[nodiscard]] QList<Sheet> readXlsx(const QByteArray& bytes);

} // namespace panelplan
