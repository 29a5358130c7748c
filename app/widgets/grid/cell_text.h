#pragma once

#include "app/widgets/grid/column.h"

#include <QSet>

namespace panelplan {

/// Stands between the ids of a list in one cell.
constexpr QChar kIdSeparator = u'|';

[[nodiscard]] inline QString idListText(const QStringList& ids) {
    return ids.join(QStringLiteral(" %1 ").arg(kIdSeparator));
}

/// Commas and semicolons separate ids too, where that gives known ones. Unknown ids are left to validation.
[[nodiscard]] QStringList readIdList(const QString& text, const QSet<QString>& known);

/// A value as it is edited and copied; `readCell` reads it back.
[[nodiscard]] QString cellText(const Column& column, const CellValue& value);
/// A value as a table shows it: rounded, with dates in the planner's locale.
[[nodiscard]] QString cellDisplay(const Column& column, const CellValue& value);

/// Reads typed or pasted text. Throws `Error` with the reason if it is no value of this column.
[[nodiscard]] CellValue readCell(const Column& column, const QString& text, bool hasCalendar);

} // namespace panelplan
