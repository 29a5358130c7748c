#pragma once

#include "core/project/work_calendar.h"

namespace panelplan {

/// The edited calendar with the start, and the shifts up to `now`, of the one before; dated days hold the difference.
/// With `allowsDatedEdits`, days whose own shifts or holiday were edited stay as edited, as overtime does.
/// Both calendars must be valid.
[[nodiscard]] Calendar withPastDays(Calendar edited, const Calendar& before, const QDateTime& now,
                                    bool allowsDatedEdits);

} // namespace panelplan
