#pragma once

#include "core/base/checkpoint.h"
#include "core/plan/plan.h"

namespace panelplan {

/// The plan as an .xlsx workbook with real dates and numbers: its visits, its blocks and a summary. Throws `Error`.
[[nodiscard]] QByteArray planWorkbook(const Plan& plan, const Checkpoint& reached = unwatched);

} // namespace panelplan
