#pragma once

#include "core/replan/baseline.h"

namespace panelplan {

/// Gives the rows the project's ids where a spreadsheet has changed them, and returns a note on each column so mended.
/// An id that fits none stays. Throws `Error` naming the row for one that fits several.
QStringList restoreIds(QList<ScheduleRow>& rows, const Project& project);

} // namespace panelplan
