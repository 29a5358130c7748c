#pragma once

#include "core/importing/actuals_meanings.h"
#include "core/importing/actuals_table.h"

namespace panelplan {

/// A row taken as the header of a table of actuals.
struct ActualsHeader {
    QList<ActualsColumn> columns; ///< One for each cell of the row.
    BlockColumns blockColumns;
    bool isTable = false;
    bool hasShiftDates = false; ///< As on the foremen's sheets: a row's date is that on which its shift opened.
    int plannedStart = -1;      ///< The column, if there is one.
    int knownColumns = 0;
    QStringList notes;
    QList<ActualsDoubt> warnings;
};

/// Weighs the row's words, the group above each and the cells below. Only the first table of a file is open to columns
/// that are chosen by letter or known by their cells alone: further down, any row would pass for a header then.
[[nodiscard]] ActualsHeader actualsHeaderAt(const Sheet& sheet, qsizetype row, const ProjectIds& ids,
                                            const ActualsChoices& choices, bool isFirst);

} // namespace panelplan
