#pragma once

#include "core/project/finding_log.h"
#include "core/project/work_calendar.h"

namespace panelplan {

/// Warns of data that can be planned but is seldom meant. The project must be free of faults.
void warnOfDoubts(const Project& project, const std::optional<WorkCalendar>& calendar, FindingLog& log);

} // namespace panelplan
