#pragma once

#include "core/base/checkpoint.h"
#include "core/replan/floor_sheets.h"

namespace panelplan {

/// The foremen's sheets as an .xlsx workbook, which `readActuals` reads once it is filled in. Throws `Error`.
[[nodiscard]] QByteArray sheetsWorkbook(const Plan& plan, Interval period, const SheetAudience& audience = {},
                                        const Edition& edition = {}, const Checkpoint& reached = unwatched);

} // namespace panelplan
