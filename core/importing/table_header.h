#pragma once

#include "core/importing/table_import.h"

namespace panelplan {

enum class Unit { None, Hours, InMinutes, Days, Pieces, Percent, Other };

/// A sheet's header and what lies below it.
struct Table {
    int headerRow = 0; ///< As the sheet numbers it; 0 for an empty sheet.
    QList<TableColumn> columns;
    QList<Unit>
        units; ///< By entry of `columns`: what its header, its group or a row of units says. "pcs/day" is `Days`.
    QList<SheetRow> rows;
    bool tooLarge = false; ///< Then `rows` and `columns` are cut.
};

/// Looks for the header below any titles unless `headerRow` names it, and joins one that takes two rows.
[[nodiscard]] Table findTable(const Sheet& sheet, int headerRow = 0);

/// Whether the cell holds hours, pieces or an efficiency, under any convention.
[[nodiscard]] bool holdsNumber(const Cell& cell);

} // namespace panelplan
