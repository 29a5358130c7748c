#include "core/importing/table_extent.h"

#include "core/importing/vocabulary.h"

#include <QSet>

#include <algorithm>
#include <span>

namespace panelplan {
namespace {

void dropEmptyRows(QList<SheetRow>& rows) {
    for (SheetRow& row : rows) {
        while (!row.cells.isEmpty() && row.cells.constLast().text.isEmpty())
            row.cells.removeLast();
    }
    rows.removeIf([](const SheetRow& row) { return row.cells.isEmpty(); });
}

qsizetype rowsWithNumbers(const Table& table, std::span<const TableColumn> columns) {
    return std::ranges::count_if(table.rows, [columns](const SheetRow& row) {
        return std::ranges::any_of(columns,
                                   [&row](const TableColumn& column) { return holdsNumber(row.at(column.index)); });
    });
}

/// Another table repeats a header, lists something else, or is a short legend. Else the gap is only for the eye.
bool standApart(const Table& table, std::span<const TableColumn> left, std::span<const TableColumn> right) {
    const qsizetype records = rowsWithNumbers(table, left.subspan(1));
    if (records == 0)
        return false;
    QSet<QString> headers;
    for (const TableColumn& column : left)
        headers.insert(matchKey(column.header));
    const TableColumn& first = right.front();
    if (!first.header.isEmpty() && headers.contains(matchKey(first.header)))
        return true;
    if (right.size() < 2 || rowsWithNumbers(table, right.first(1)) > 0)
        return false;
    const bool listsOthers = std::ranges::any_of(std::array{Term::Team, Term::Part, Term::Station, Term::Machine},
                                                 [&first](Term term) { return isHeaderFor(term, first.header); });
    const auto repeats = [&headers](const TableColumn& column) { return headers.contains(matchKey(column.header)); };
    const qsizetype besideThem = rowsWithNumbers(table, right);
    return first.header.isEmpty() || std::ranges::any_of(right, repeats) ||
           (besideThem > 0 && besideThem != records && (listsOthers || 2 * besideThem < records));
}

} // namespace

QList<SheetRow> withoutMergedCopies(QList<SheetRow> rows) {
    for (SheetRow& row : rows)
        std::ranges::replace_if(row.cells, &Cell::isMerged, Cell());
    dropEmptyRows(rows);
    return rows;
}

QList<SheetRow> rowsBelow(const QList<SheetRow>& rows, int number) {
    QList<SheetRow> below;
    for (const SheetRow& whole : rows) {
        if (whole.number <= number ||
            std::ranges::all_of(whole.cells, [](const Cell& cell) { return cell.isMerged || cell.text.isEmpty(); }))
            continue;
        SheetRow row = whole;
        for (qsizetype column = 1; column < whole.cells.size(); ++column) {
            const Cell& cell = whole.cells[column];
            const bool fromAbove = !below.isEmpty() && below.constLast().at(column).text == cell.text;
            if (cell.isMerged && !fromAbove && whole.cells[column - 1].text == cell.text && !holdsNumber(cell))
                row.cells[column] = {};
        }
        below.append(row);
    }
    return below;
}

void cutSecondTable(Table& table) {
    const std::span<const TableColumn> columns(table.columns.constData(), table.columns.size());
    for (size_t gap = 2; gap < columns.size(); ++gap) {
        if (columns[gap].index == columns[gap - 1].index + 1 ||
            !standApart(table, columns.first(gap), columns.subspan(gap)))
            continue;
        table.secondTable = columns[gap].index;
        table.columns.resize(static_cast<qsizetype>(gap));
        for (SheetRow& row : table.rows)
            row.cells = row.cells.mid(0, table.secondTable);
        dropEmptyRows(table.rows);
        return;
    }
}

} // namespace panelplan
