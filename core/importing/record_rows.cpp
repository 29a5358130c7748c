#include "core/importing/record_rows.h"

#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

/// "B101" and "AB7" both give "a0".
QString shapeOf(const QString& id) {
    QString shape;
    for (const QChar c : QStringView(id).left(100)) {
        const QChar kind = c.isLetter() ? u'a' : c.isDigit() ? u'0' : c;
        if (!shape.endsWith(kind))
            shape.append(kind);
    }
    return shape;
}

class RowSorter {
    Q_DECLARE_TR_FUNCTIONS(RowSorter)
    using Level = ImportNote::Level;

public:
    RowSorter(const Table& table, int idColumn, const SheetNotes& notes) : m_idColumn(idColumn), m_notes(notes) {
        for (const TableColumn& column : table.columns) {
            if (column.index == idColumn)
                m_idHeader = column.header;
            else if (!isWordFor(Term::Serial, column.header) && column.header != u'#')
                m_columns.append(column);
        }
        m_sums.resize(m_columns.size());
        for (const SheetRow& row : table.rows) {
            if (hasValues(row))
                m_shapes.insert(shapeOf(row.at(idColumn).text));
        }
    }

    bool isRecord(const SheetRow& row) const {
        const QString& id = row.at(m_idColumn).text;
        const auto first = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
        const QString label = id.isEmpty() && first != row.cells.end() ? first->text : id;
        if (repeatsHeader(row))
            return false;
        if (isHeaderFor(Term::Total, label) || (id.isEmpty() && hasWordFor(Term::Total, label)) ||
            sumsTheRowsAbove(row, id)) {
            m_notes.onRow(Level::Info, row.number, tr("Skipped as a row of totals."));
            return false;
        }
        if (id.isEmpty() && isBlankForm(row))
            return false;
        const bool isLabel = id.endsWith(u':') || id.endsWith(u'：') ||
                             (isWordFor(Term::Remark, id) && std::ranges::none_of(row.cells, holdsNumber));
        if (!isLabel && (hasValues(row) || (!id.isEmpty() && (m_shapes.isEmpty() || m_shapes.contains(shapeOf(id))))))
            return true;
        m_notes.onRow(unitNamedIn(label) ? Level::Info : Level::Warning, row.number,
                      tr("“%1” was skipped as a heading or a note.").arg(excerpt(label)));
        return false;
    }

    void count(const SheetRow& row) {
        for (qsizetype index = 0; index < m_columns.size(); ++index)
            m_sums[index] += roughNumber(row.at(m_columns[index].index));
        m_lastShape = shapeOf(row.at(m_idColumn).text);
        ++m_records;
    }

private:
    /// A number, or so many cells that this must be a record with mistakes.
    [[nodiscard]] bool hasValues(const SheetRow& row) const {
        qsizetype filled = 0;
        for (const TableColumn& column : m_columns) {
            if (holdsNumber(row.at(column.index)))
                return true;
            filled += row.at(column.index).text.isEmpty() ? 0 : 1;
        }
        return filled * 2 > m_columns.size();
    }

    /// A form's unused rows may hold a running number, and formulas that give 0.
    [[nodiscard]] bool isBlankForm(const SheetRow& row) const {
        return std::ranges::all_of(m_columns, [&row](const TableColumn& column) {
            const Cell& cell = row.at(column.index);
            return meansNothing(cell.text) || (holdsNumber(cell) && roughNumber(cell) == 0);
        });
    }

    [[nodiscard]] bool repeatsHeader(const SheetRow& row) const {
        return row.at(m_idColumn).text == m_idHeader &&
               std::ranges::all_of(
                   m_columns, [&row](const TableColumn& column) { return row.at(column.index).text == column.header; });
    }

    /// Under a label of its own, a row must be hard to take for a record that adds up by chance.
    [[nodiscard]] bool sumsTheRowsAbove(const SheetRow& row, const QString& id) const {
        const bool standsOut = m_records >= 3 && shapeOf(id) != m_lastShape;
        if (!id.isEmpty() && !standsOut && (shapeOf(id).contains(u'0') || !mentions(Term::Total, id)))
            return false;
        qsizetype matches = 0;
        for (qsizetype index = 0; index < m_columns.size(); ++index) {
            const double value = roughNumber(row.at(m_columns[index].index));
            if (value != 0 && !addsUp(value, m_sums[index]))
                return false;
            matches += value != 0 ? 1 : 0;
        }
        return matches >= (id.isEmpty() ? 1 : 2);
    }

    int m_idColumn;
    const SheetNotes& m_notes;
    QString m_idHeader;
    QList<TableColumn> m_columns; ///< Without the id and a running number.
    QSet<QString> m_shapes;       ///< Of the ids of the rows with values.
    QList<double> m_sums;
    QString m_lastShape;
    int m_records = 0;
};

} // namespace

QList<SheetRow> recordRows(const Table& table, int idColumn, const RecordLookup& known, const SheetNotes& notes) {
    RowSorter sorter(table, idColumn, notes);
    QList<SheetRow> rows;
    for (const SheetRow& row : table.rows) {
        if (!known.findExactly(row.at(idColumn).text).isEmpty() || sorter.isRecord(row)) {
            sorter.count(row);
            rows.append(row);
        }
    }
    return rows;
}

bool lacksHeader(const Table& table, int idColumn) {
    qsizetype numbers = 0;
    QString id;
    for (const TableColumn& column : table.columns) {
        if (column.index == idColumn)
            id = column.header;
        else
            numbers += column.header.isEmpty() || holdsNumber({column.header}) ? 1 : 0;
    }
    const bool isWord = std::ranges::any_of(std::array{Term::Block, Term::Team, Term::Part, Term::Code, Term::Name},
                                            [&id](Term term) { return isHeaderFor(term, id); });
    return !isWord && numbers * 2 >= table.columns.size() &&
           (table.rows.isEmpty() || holdsNumber({id}) || shapeOf(id) == shapeOf(table.rows.first().at(idColumn).text));
}

bool addsUp(double total, double sum) {
    return std::abs(total - sum) <= 0.051 + 1e-6 * std::abs(sum);
}

double roughNumber(const Cell& cell) {
    if (cell.text.isEmpty())
        return 0;
    // Where the mark is open, a total is the likelier to have thousands.
    const Conventions grouping{cell.text.contains(u',') ? DecimalMark::Point : DecimalMark::Comma};
    const std::optional<double> hours = readHours(cell, grouping).value;
    return hours ? *hours : readPieces(cell, grouping).value.value_or(0);
}

} // namespace panelplan
