#pragma once

#include "core/importing/column_roles.h"

namespace panelplan {

/// Gives each column of hours, releases and due times its unit: the one chosen for it, else its header's, else the
/// planner's for all (`given`), the title's, or that of last time. Warns where the hours are then unlikely.
void settleUnits(SourceSheet& sheet, std::optional<DurationUnit> given, const KnownNames& known, const Project& into,
                 const SheetNotes& notes);

} // namespace panelplan
