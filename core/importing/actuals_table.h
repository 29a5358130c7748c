#pragma once

#include "core/formats/sheets/sheets.h"
#include "core/project/progress.h"

namespace panelplan {

struct ActualsImport {
    Progress progress;
    int records = 0;
    QStringList notes; ///< Translated: what was assumed or left out.
};

/// Adds the file's actuals, counted stocks and late parts to `progress`, as of its `now`. A filled cell replaces what
/// was recorded; a blank one keeps it. Throws `Error` naming the rows, columns and values that cannot be used.
[[nodiscard]] ActualsImport importActuals(const SheetFile& file, const Project& project, const Progress& progress);

} // namespace panelplan
