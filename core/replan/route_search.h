#pragma once

#include "core/replan/routes.h"

namespace panelplan {

/// Routes on which the records can all be true: the likely ones if they will do, else others close to them. Blocks for
/// which there are none keep their likely routes, so `deadlinesOf` names what they clash with.
[[nodiscard]] Routes routesTrueToRecords(const RunningLine& line, Routes likely);

} // namespace panelplan
