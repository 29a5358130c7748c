#include "core/formats/sheets/xlsx_merges.h"

#include <algorithm>

namespace panelplan {
namespace {

int rowOfReference(QStringView reference) {
    while (!reference.isEmpty() && !reference.front().isDigit())
        reference = reference.sliced(1);
    return reference.toInt();
}

} // namespace

qsizetype columnOfReference(QStringView reference) {
    qsizetype column = 0;
    for (const QChar c : reference.left(4)) {
        if (c < u'A' || c > u'Z')
            break;
        column = column * 26 + (c.unicode() - u'A' + 1);
    }
    return column - 1;
}

bool fillMergedCells(Sheet& sheet, const QStringList& ranges, qsizetype& room) {
    qsizetype width = 0;
    for (const SheetRow& row : std::as_const(sheet.rows))
        width = std::max(width, row.cells.size());
    for (const QString& range : ranges) {
        const QString first = range.section(u':', 0, 0);
        const QString last = range.section(u':', 1, 1);
        const qsizetype left = columnOfReference(first);
        const qsizetype end = std::min(columnOfReference(last) + 1, width);
        auto row = std::ranges::lower_bound(sheet.rows, rowOfReference(first), {}, &SheetRow::number);
        if (row == sheet.rows.end() || row->number != rowOfReference(first) || end <= left)
            continue;
        Cell copy = row->at(left);
        copy.isMerged = true;
        const int bottom = copy.text.isEmpty() ? 0 : rowOfReference(last);
        for (; row != sheet.rows.end() && row->number <= bottom; ++row) {
            room -= end - std::min(left, row->cells.size());
            if (room < 0)
                return false;
            row->cells.resize(std::max(row->cells.size(), end));
            std::replace_if(
                row->cells.begin() + left, row->cells.begin() + end,
                [](const Cell& cell) { return cell.text.isEmpty(); }, copy);
        }
    }
    return true;
}

} // namespace panelplan
