#include "app/pages/tables/range_edits.h"

#include "app/pages/tables/sheet_model.h"
#include "app/widgets/grid/cell_text.h"
#include "core/base/error.h"
#include "core/formats/sheets/cell_values.h"
#include "core/formats/sheets/csv.h"
#include "core/formats/sheets/sheets.h"

#include <QMimeData>

#include <set>

namespace panelplan {
namespace {

using Grid = QList<QStringList>;

QList<int> columnsIn(const QItemSelection& selection) {
    std::set<int> columns;
    for (const QItemSelectionRange& range : selection) {
        for (int column = range.left(); column <= range.right(); ++column)
            columns.insert(column);
    }
    return {columns.begin(), columns.end()};
}

QString textAt(const SheetModel& model, int row, int column) {
    return model.index(row, column).data(Qt::EditRole).toString();
}

bool holdsText(const Column& column, const QString& text) {
    if (column.kind == Column::Kind::NumberOrText)
        return std::holds_alternative<QString>(readCell(column, text, false).value_or(0.0));
    return column.kind == Column::Kind::Text || column.kind == Column::Kind::Choice ||
           column.kind == Column::Kind::IdList;
}

/// The first attribute is Excel's, the second LibreOffice's.
QString htmlCell(const QString& text, bool isText) {
    const QString format = isText ? R"( style="mso-number-format:'\@'" sdnum="1033;0;@")" : "";
    return "<td" + format + ">" + text.toHtmlEscaped().replace(u'\n', R"(<br style="mso-data-placement:same-cell">)") +
           "</td>";
}

bool isBlank(const QString& text) {
    return text.trimmed().isEmpty();
}

/// A rectangle, without the blank columns and rows that selecting whole rows or columns of a spreadsheet adds.
Grid readGrid(const QString& text, int mostColumns, int mostRows) {
    Grid grid;
    qsizetype width = 0;
    for (CsvReader reader(text, u'\t'); !reader.atEnd();) {
        QStringList cells = reader.readRow();
        while (cells.size() > mostColumns && isBlank(cells.last()))
            cells.removeLast();
        if (grid.size() >= mostRows && std::ranges::all_of(cells, isBlank))
            continue;
        if (grid.size() > mostRows + kMaxBlocks)
            throw Error(
                SheetModel::tr("The clipboard holds too many rows. A project has at most %L1 blocks.").arg(kMaxBlocks));
        std::ranges::transform(cells, cells.begin(), unguardFormula);
        width = std::max(width, cells.size());
        grid.append(cells);
    }
    for (QStringList& cells : grid)
        cells.resize(width);
    return grid;
}

int columnHeaded(const SheetModel& model, const QString& heading) {
    const QString wanted = matchKey(heading);
    for (int index = 0; index < model.columnCount() && !wanted.isEmpty(); ++index) {
        const Column& column = model.column(index);
        for (const QString& name : {column.title, column.key}) {
            if (wanted == matchKey(name) || wanted == matchKey(name + u'(' + column.unit + u')'))
                return index;
        }
    }
    return -1;
}

/// The columns that the grid's first line names, -1 for a blank one; nothing if that line is no line of headings.
QList<int> columnsByHeading(const SheetModel& model, const Grid& grid) {
    if (grid.size() < 2 || grid.first().size() > 4 * model.columnCount())
        return {};
    const QStringList& headings = grid.first();
    QList<int> columns;
    qsizetype named = 0;
    for (const QString& heading : headings) {
        columns.append(columnHeaded(model, heading));
        // Stations may be called 1, 2 and 3, and so may hours.
        named += columns.last() >= 0 && !readHours(heading).value;
    }
    if (named == 0 || 2 * (columns.size() - columns.count(-1)) < columns.size())
        return {};
    if (columns.first() < 0 && !columns.contains(0))
        columns.first() = 0;
    for (int index = 0; index < columns.size(); ++index) {
        const auto isFilled = [index](const QStringList& cells) { return !isBlank(cells[index]); };
        if (columns[index] < 0 && std::ranges::any_of(grid, isFilled)) {
            throw Error(SheetModel::tr("This table has no column headed “%1”. Add that station or part first, or use "
                                       "Import, which adds it for you.")
                            .arg(headings[index]));
        }
        if (columns[index] >= 0 && columns.indexOf(columns[index]) < index)
            throw Error(SheetModel::tr("Two pasted columns are headed “%1”.").arg(headings[index]));
    }
    return columns;
}

} // namespace

QList<int> rowsIn(const SheetModel& model, const QItemSelection& selection) {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selection) {
        for (int row = range.top(); row <= std::min(range.bottom(), model.filledRows() - 1); ++row)
            rows.insert(row);
    }
    return {rows.begin(), rows.end()};
}

std::unique_ptr<QMimeData> copyRange(const SheetModel& model, const QItemSelection& selection, bool withHeadings) {
    const QList<int> columns = columnsIn(selection);
    QString plain;
    QString html =
        R"(<html><head><meta http-equiv="content-type" content="text/html; charset=utf-8"></head><body><table>)";
    const auto addLine = [&](bool isHeading, const std::function<QString(int column)>& textIn) {
        QStringList cells;
        html += "<tr>";
        for (const int column : columns) {
            const QString text = textIn(column);
            const bool isText = isHeading || holdsText(model.column(column), text);
            cells.append(isText ? guardFormula(text) : text);
            html += htmlCell(text, isText);
        }
        plain += csvLine(cells, u'\t');
        html += "</tr>";
    };
    if (withHeadings)
        addLine(true, [&](int column) { return model.column(column).heading(); });
    for (const int row : rowsIn(model, selection)) {
        addLine(false, [&](int column) {
            return selection.contains(model.index(row, column)) ? textAt(model, row, column) : QString();
        });
    }
    auto data = std::make_unique<QMimeData>();
    data->setText(plain);
    data->setHtml(html + "</table></body></html>");
    return data;
}

QList<CellEdit> pasteEdits(const SheetModel& model, const QItemSelection& selection, const QString& text) {
    const QItemSelectionRange range =
        selection.isEmpty() ? QItemSelectionRange(model.index(model.filledRows(), 0)) : selection.first();
    if (!range.isValid())
        return {};
    const int roomAcross = model.columnCount() - range.left();
    Grid grid = readGrid(text, roomAcross, std::max(model.filledRows() - range.top(), 1));
    if (grid.isEmpty())
        return {};
    if (grid.size() == 1 && grid.first().size() == 1 && !selection.isEmpty())
        return sameTextEdits(model, selection, grid.first().first());

    QList<int> columns = columnsByHeading(model, grid);
    const qsizetype width = grid.first().size();
    qsizetype height = grid.size();
    if (!columns.isEmpty()) {
        grid.removeFirst();
        --height;
    } else if (width > roomAcross) {
        throw Error(SheetModel::tr("The clipboard holds %L1 columns, but there is room for %L2 from here on.")
                        .arg(width)
                        .arg(roomAcross));
    } else {
        const int selectedRows = std::min(range.bottom() + 1, model.filledRows()) - range.top();
        const bool repeats = selectedRows >= height && selectedRows % height == 0 && range.width() % width == 0;
        height = repeats ? selectedRows : height;
        for (int offset = 0; offset < (repeats ? range.width() : width); ++offset)
            columns.append(range.left() + offset);
    }

    QList<CellEdit> edits;
    for (int offset = 0; offset < height; ++offset) {
        for (int index = 0; index < columns.size(); ++index) {
            if (columns[index] >= 0)
                edits.append({range.top() + offset, columns[index], grid[offset % grid.size()][index % width]});
        }
    }
    return edits;
}

QList<CellEdit> fillEdits(const SheetModel& model, const QItemSelection& selection, Qt::Orientation direction) {
    QList<CellEdit> edits;
    const bool down = direction == Qt::Vertical;
    for (const QItemSelectionRange& range : selection) {
        const int source = down ? range.top() - (range.height() == 1) : range.left() - (range.width() == 1);
        if (source < 0)
            continue;
        for (const int row : rowsIn(model, {range.topLeft(), range.bottomRight()})) {
            for (int column = range.left(); column <= range.right(); ++column) {
                // Filling whole rows is meant for their values; ids could only become twins.
                if (model.column(column).field != Field::Id || range.width() == 1)
                    edits.append({row, column, down ? textAt(model, source, column) : textAt(model, row, source)});
            }
        }
    }
    return edits;
}

QList<CellEdit> sameTextEdits(const SheetModel& model, const QItemSelection& selection, const QString& text) {
    const QModelIndexList cells = selection.indexes();
    // A selected column takes in the blank row, but is not meant to add a record.
    const bool mayAdd = rowsIn(model, selection).isEmpty();
    QList<CellEdit> edits;
    for (const QModelIndex& cell : cells) {
        const bool isSpared =
            text.isEmpty() && cells.size() > 1 && model.column(cell.column()).entry == Column::Entry::Required;
        if (!isSpared && (mayAdd || cell.row() < model.filledRows()))
            edits.append({cell.row(), cell.column(), text});
    }
    return edits;
}

} // namespace panelplan
