#pragma once

#include "core/formats/sheets/sheets.h"

#include <algorithm>

namespace panelplan::test {

/// Types into the sheet of a foremen's workbook, in the line with this number from 0, from the actual start on.
/// `startColumn` is that column's heading.
inline void fillIn(Sheet& sheet, int line, const QStringList& texts, const QString& startColumn = "Actual start") {
    for (qsizetype header = 0; header < sheet.rows.size(); ++header) {
        const QList<Cell> titles = sheet.rows[header].cells;
        const qsizetype first = std::ranges::find(titles, startColumn, &Cell::text) - titles.begin();
        if (first == titles.size())
            continue;
        QList<Cell>& cells = sheet.rows[header + 1 + line].cells;
        cells.resize(titles.size());
        for (qsizetype column = 0; column < texts.size(); ++column)
            cells[first + column] = {texts[column]};
        return;
    }
    qFatal("The sheet has no column %s.", qPrintable(startColumn));
}

} // namespace panelplan::test
