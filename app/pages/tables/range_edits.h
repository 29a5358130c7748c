#pragma once

#include "app/pages/tables/sheet.h"

#include <QItemSelection>

class QMimeData;

namespace panelplan {

class SheetModel;

// What a spreadsheet's gestures do to a selection. Each returns edits for `SheetModel::write`.

/// In ascending order, without the blank last row.
[[nodiscard]] QList<int> rowsIn(const SheetModel& model, const QItemSelection& selection);

/// Tab-separated text, and an HTML table that tells spreadsheets which cells are text, so that 007 stays 007.
[[nodiscard]] std::unique_ptr<QMimeData> copyRange(const SheetModel& model, const QItemSelection& selection,
                                                   bool withHeadings);

/// Pastes at the selection's corner, repeated if it fits the selection several times. A first line of headings sends
/// each column to the one of that name. Throws `Error` if the text has columns for which there is no place.
[[nodiscard]] QList<CellEdit> pasteEdits(const SheetModel& model, const QItemSelection& selection, const QString& text);

/// Repeats the selection's first row or column; for a single row or column, the one before it.
[[nodiscard]] QList<CellEdit> fillEdits(const SheetModel& model, const QItemSelection& selection,
                                        Qt::Orientation direction);

/// The same text in every selected cell. An empty text spares the cells that need a value.
[[nodiscard]] QList<CellEdit> sameTextEdits(const SheetModel& model, const QItemSelection& selection,
                                            const QString& text);

} // namespace panelplan
