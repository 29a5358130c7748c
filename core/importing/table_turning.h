#pragma once

#include "core/importing/column_roles.h"

namespace panelplan {

/// Turns a table that has its stations as rows, so that each row is a block or a team, and says so.
void turnIfNeeded(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes);

} // namespace panelplan
