#pragma once

#include "core/importing/table_import.h"

namespace panelplan {

/// How a table was read. It goes by headers, so that it still fits when the columns are reordered.
struct TableReading {
    struct Column {
        ColumnUse use;
        bool chosen = false; ///< By the planner, then or earlier.
    };
    QMap<QString, Column> columns; ///< By the `matchKey` of their headers.
    QStringList idHeaders;         ///< Likewise, in the order in which they are joined.
    std::optional<DurationUnit> unit;
    Conventions conventions; ///< Only what the planner said.
};

/// What `Workspace::tableReadings` holds: the last few layouts of each table, and the hours from quantities.
/// Whatever it cannot understand there is ignored.
class TableReadings {
public:
    explicit TableReadings(QJsonObject stored) : m_stored(std::move(stored)) {}

    /// That of the table whose headers are most like these; an empty one if none is.
    [[nodiscard]] TableReading readingFor(const SheetLayout& layout) const;
    /// What the planner said about turning a table with this first column.
    [[nodiscard]] std::optional<bool> turningOf(const SheetLayout& upright) const;
    [[nodiscard]] QList<HoursRule> hoursRules() const;

    void remember(const SheetLayout& layout, const SheetChoice& choice, const Conventions& given);
    void rememberTurning(const SheetLayout& upright, bool turned);
    void setHoursRules(const QList<HoursRule>& rules);

    [[nodiscard]] const QJsonObject& stored() const { return m_stored; }

private:
    /// Its place among the stored tables, or -1.
    [[nodiscard]] qsizetype indexFor(const SheetLayout& layout) const;

    QJsonObject m_stored;
};

} // namespace panelplan
