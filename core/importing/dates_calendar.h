#pragma once

#include "core/importing/table_import.h"

namespace panelplan {

/// Dates mean nothing without shifts, so a project whose blocks have some gets the spare calendar or an ordinary one.
void addCalendarForDates(Project& project, const ImportRequest& request, QList<ImportNote>& notes);

} // namespace panelplan
