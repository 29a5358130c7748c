#pragma once

#include "core/importing/import_notes.h"
#include "core/importing/sheet_kinds.h"

#include <QCoreApplication>

#include <set>

namespace panelplan {

/// Reads the cells of one table by their columns' roles, and notes what is wrong with them and what it assumed.
///
/// Each function takes the project's present value and gives it back if the cell says the same or is wrong. So the
/// digits and spaces that a spreadsheet drops do not count as changes.
class ValueReader {
    Q_DECLARE_TR_FUNCTIONS(ValueReader)

public:
    ValueReader(const SourceSheet& sheet, const Conventions& conventions, SheetNotes notes);

    [[nodiscard]] const SheetLayout& layout() const { return m_sheet.layout; }
    [[nodiscard]] const SheetNotes& notes() const { return m_notes; }

    [[nodiscard]] static QString text(const Cell& cell, const QString& present);
    /// Hours, pieces or an efficiency; empty for a blank cell.
    [[nodiscard]] std::optional<double> number(const SheetRow& row, const TableColumn& column,
                                               std::optional<double> present);
    [[nodiscard]] std::optional<Moment> moment(const SheetRow& row, const TableColumn& column,
                                               const std::optional<Moment>& present);
    /// A number where the cell holds a plain one, else its text; empty for a blank cell.
    [[nodiscard]] std::optional<AttributeValue> attribute(const SheetRow& row, const TableColumn& column,
                                                          const std::optional<AttributeValue>& present);

private:
    enum class Assumption {
        DecimalMark,
        DateOrder,
        Serial,
        EndOfDay,
        Percent,
        Midnight,
        Merged,
        MergedAcross,
        AttributeMark
    };

    [[nodiscard]] ColumnUnit unitOf(const TableColumn& column) const { return m_sheet.table.headOf(column).unit; }
    void noteMerging(const SheetRow& row, const TableColumn& column);
    [[nodiscard]] Moment dateMoment(const SheetRow& row, const TableColumn& column, DateValue date);
    [[nodiscard]] double scaled(const SheetRow& row, const TableColumn& column, double value);
    void refuse(const SheetRow& row, const TableColumn& column, bool ambiguous, const QString& otherwise) const;
    /// Each is noted once for a table.
    void assume(Assumption assumption, const QString& text, ImportNote::Remedy remedy = ImportNote::Remedy::None);

    const SourceSheet& m_sheet;
    Conventions m_conventions;
    SheetNotes m_notes;
    std::set<int> m_marked;       ///< The columns whose header marks them as attributes.
    bool m_dueAtMidnight = false; ///< Every due date carries 00:00, as databases export days.
    std::set<Assumption> m_assumed;
};

} // namespace panelplan
