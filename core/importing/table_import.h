#pragma once

#include "core/formats/sheets/sheets.h"
#include "core/project/project.h"

#include <map>

namespace panelplan {

struct Workspace;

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
    Stock,
    Attribute,
    Priority,
    Lanes,
    Step ///< With `Station` and `Hours`, in a table of blocks that has a row for each operation.
};

// The words of the command line and the project file, in the order of their enums.
[[nodiscard]] QStringList tableWords();
[[nodiscard]] QStringList roleWords();
[[nodiscard]] QStringList unitWords();

/// The roles that a table's columns can have.
[[nodiscard]] QList<ColumnRole> rolesOf(TableKind kind);
/// Whether only one column of a table can have the role.
[[nodiscard]] bool isSingular(ColumnRole role);
/// Translated.
[[nodiscard]] QString roleName(ColumnRole role);

struct ColumnUse {
    ColumnRole role = ColumnRole::Skip;
    QString target;                   ///< The station, part type or attribute. If empty, the header's.
    std::optional<DurationUnit> unit; ///< Overrides the header's.
    bool operator==(const ColumnUse&) const = default;
};

/// What the planner says about a sheet. Whatever is left out is detected.
struct SheetChoice {
    std::optional<TableKind> kind;
    int headerRow = 0;
    std::map<int, ColumnUse> columns; ///< By column, from 0 for A.
    std::optional<bool> turned;       ///< Whether its rows are stations.
};

/// A station's hours as a base plus so much for each unit of some attributes.
struct HoursRule {
    QString station;
    double base = 0;
    QMap<QString, double> perUnit; ///< Hours, by the attribute's name.

    [[nodiscard]] bool isEmpty() const { return base == 0 && perUnit.isEmpty(); }
    bool operator==(const HoursRule&) const = default;
};

struct ImportSource {
    SheetFile file;
    std::optional<TableKind> kind; ///< If the file is meant for one table only.
};

/// What the project's plan and its past say of its blocks, by their ids.
struct BlockStandings {
    QStringList order;    ///< As planned; pins move up when blocks ahead of them are removed.
    QStringList onLine;   ///< They stay, also if the table no longer lists them.
    QStringList archived; ///< They do not come back, also if it still does.
};

[[nodiscard]] BlockStandings standingsIn(const Workspace& workspace);

struct ImportRequest {
    QList<ImportSource> sources;
    std::map<int, SheetChoice> choices; ///< By sheet, counted through all sources.
    Conventions conventions;
    QDate start; ///< Of the calendar that is added if the tables hold dates and the project has none.
    std::optional<Calendar> spareCalendar; ///< Is used instead of that one: the calendar that was switched off.
    bool removeMissing = false;            ///< Removes the blocks that the blocks table does not list.
    /// The planner sees the outcome before it counts, so a second sheet of a kind is skipped with a warning instead
    /// of being an error.
    bool previewed = false;
    std::optional<DurationUnit> unit; ///< Of durations that name none.
    QList<HoursRule> hoursRules;      ///< Each replaces the remembered one of its station; an empty one removes it.
    QJsonObject readings;             ///< The `Workspace::tableReadings` of the project that is updated.
    BlockStandings standings;
};

struct TableColumn {
    int index = 0; ///< In the sheet, from 0.
    QString header;
    QString subject; ///< The header without its unit: the id that it gives a new station.
    ColumnUse use;
    DurationUnit unit = DurationUnit::Hours; ///< In which its bare numbers are read, if they are durations.
    int unitColumn = -1;                     ///< Another column that gives the unit row by row instead.
    bool unsure = false;
    QStringList reasons; ///< What spoke for its role.
};

/// How a sheet was understood.
struct SheetLayout {
    QString title; ///< The sheet's name, or its file's.
    QString place; ///< For messages: the file and the sheet.
    int source = 0;
    TableKind kind = TableKind::None;
    int headerRow = 0;
    QList<TableColumn> columns;       ///< Without the empty ones.
    QList<SheetRow> rows;             ///< Those that hold a record.
    QList<int> idColumns;             ///< In the order in which they are joined; none if the rows are numbered.
    int leadIdColumn = -1;            ///< The one of them without which a row has no id.
    QStringList ids;                  ///< By entry of `rows`; empty where it is missing.
    QStringList stations;             ///< The ids of those that it has hours for, in line order.
    QStringList rowStations;          ///< By entry of `rows`, if each is an operation.
    std::optional<DurationUnit> unit; ///< Of durations that name none, if anything said so.
    bool turned = false;              ///< Then its rows are the sheet's columns, and its columns the sheet's rows.

    [[nodiscard]] bool listsOperations() const { return !rowStations.isEmpty(); }
    /// For a cell of hours.
    [[nodiscard]] const QString& stationOf(qsizetype row, const TableColumn& column) const {
        return listsOperations() ? rowStations[row] : column.use.target;
    }
};

/// The first column with this role, or null.
[[nodiscard]] const TableColumn* columnWith(const SheetLayout& layout, ColumnRole role);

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
        PartsTable,
        Ids,
        Unit,
        Rows,
        Quantities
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
    QList<HoursRule> hoursRules; ///< Those in force.
    QJsonObject readings;        ///< To be kept with the project as `Workspace::tableReadings`.

    [[nodiscard]] bool failed() const;
};

/// Reads the tables into a copy of the project; an empty one makes a new project. Records are matched by id, and
/// what the tables do not mention stays as it is. Bad input ends up in the notes, not in an exception.
[[nodiscard]] ImportResult importTables(const ImportRequest& request, const Project& into = {});

} // namespace panelplan
