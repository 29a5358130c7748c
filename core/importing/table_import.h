#pragma once

#include "core/formats/sheets/sheets.h"
#include "core/project/project.h"

#include <map>

namespace panelplan {

enum class TableKind { Blocks, Teams, Parts, None };

enum class ColumnRole {
    Skip,
    Id,
    Name,
    Release,
    Due,
    After,
    Hours,
    Pieces,
    Efficiency,
    Station,
    Rate,
    Capacity,
    Stock
};

/// The roles that a table's columns can have.
[[nodiscard]] QList<ColumnRole> rolesOf(TableKind kind);

struct ColumnUse {
    ColumnRole role = ColumnRole::Skip;
    QString target; ///< The station or part type, for `Hours`, `Efficiency` and `Pieces`. If empty, the header's.
    bool operator==(const ColumnUse&) const = default;
};

/// What the planner says about a sheet. Whatever is left out is detected.
struct SheetChoice {
    std::optional<TableKind> kind;
    int headerRow = 0;
    std::map<int, ColumnUse> columns; ///< By column, from 0 for A.
};

struct ImportSource {
    SheetFile file;
    std::optional<TableKind> kind; ///< If the file is meant for one table only.
};

struct ImportRequest {
    QList<ImportSource> sources;
    std::map<int, SheetChoice> choices; ///< By sheet, counted through all sources.
    Conventions conventions;
    QDate start; ///< Of the calendar that is added if the tables hold dates and the project has none.
    std::optional<Calendar> spareCalendar; ///< Is used instead of that one: the calendar that was switched off.
    bool removeMissing = false;            ///< Removes the blocks that the blocks table does not list.
    /// The planner sees the outcome before it counts, so a column of text or a second sheet is skipped with a
    /// warning instead of being an error.
    bool previewed = false;
};

struct TableColumn {
    int index = 0; ///< In the sheet, from 0.
    QString header;
    QString subject; ///< The header without its unit: the id that it gives a new station.
    ColumnUse use;
};

/// How a sheet was understood.
struct SheetLayout {
    QString title; ///< The sheet's name, or its file's.
    QString place; ///< For messages: the file and the sheet.
    int source = 0;
    TableKind kind = TableKind::None;
    int headerRow = 0;
    QList<TableColumn> columns; ///< Without the empty ones.
    QList<SheetRow> rows;       ///< Those that hold a record.
};

/// Something that was assumed, or that is wrong.
struct ImportNote {
    enum class Level { Info, Warning, Error };
    /// The choice that settles or overrides it. The window and the command line each name their own control.
    enum class Remedy {
        None,
        Encoding,
        Separator,
        DecimalMark,
        DateOrder,
        Start,
        Sheet,
        HeaderRow,
        Column,
        PartsTable
    };

    Level level = Level::Info;
    QString text;
    Remedy remedy = Remedy::None;
    int sheet = -1;
    int row = 0;     ///< As the sheet numbers it; 0 for none.
    int column = -1; ///< As in `TableColumn::index`.
};

struct ImportResult {
    Project project; ///< Not to be used if `failed`. It may still be incomplete; see `validate`.
    QList<SheetLayout> sheets;
    QList<ImportNote> notes;

    [[nodiscard]] bool failed() const;
};

/// Reads the tables into a copy of the project; an empty one makes a new project. Records are matched by id, and
/// what the tables do not mention stays as it is. Bad input ends up in the notes, not in an exception.
[[nodiscard]] ImportResult importTables(const ImportRequest& request, const Project& into = {});

} // namespace panelplan
