#pragma once

#include "app/pages/tables/sheet.h"

namespace panelplan {

/// Sorts as a planner expects: B2 before B10, dates among hours by their time, and empty cells last in either order.
void sortRows(QList<int>& rows, const ProjectSheet& sheet, int column, Qt::SortOrder order, const Project& project);

} // namespace panelplan
