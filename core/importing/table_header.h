#pragma once

#include "core/importing/header_units.h"
#include "core/importing/table_import.h"

namespace panelplan {

constexpr qsizetype kMostColumns = 300;

/// What the rows around a column's header add to it.
struct ColumnHead {
    ColumnUnit unit;
    QString group; ///< The header above its own, if that spans it.
    bool hidden = false;
};

/// A sheet's header and what lies below it.
struct Table {
    int headerRow = 0; ///< As the sheet numbers it; 0 for an empty sheet.
    QList<TableColumn> columns;
    std::map<int, ColumnHead> heads; ///< By `TableColumn::index`.
    QList<SheetRow> rows;
    std::optional<DurationUnit> titleUnit; ///< What a title, a footnote or the sheet's name says of all durations.
    int secondTable = -1;                  ///< The column in which one begins. It is left out.
    bool tooLarge = false;                 ///< Then `rows` and `columns` are cut.

    [[nodiscard]] const ColumnHead& headOf(const TableColumn& column) const { return heads.at(column.index); }
};

/// Looks for the header below any titles unless `headerRow` names it, and joins one that takes two rows.
[[nodiscard]] Table findTable(const Sheet& sheet, int headerRow = 0);

/// Whether the cell holds hours, pieces or an efficiency, under any convention.
[[nodiscard]] bool holdsNumber(const Cell& cell);

} // namespace panelplan
