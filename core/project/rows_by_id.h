#pragma once

#include <QHash>
#include <QList>
#include <QString>

namespace panelplan {

/// The row of each id in a list of stations, teams, parts or blocks; of twins, the first.
template <class Record>
[[nodiscard]] QHash<QString, int> rowsById(const QList<Record>& records) {
    QHash<QString, int> rows;
    rows.reserve(records.size());
    for (int row = static_cast<int>(records.size()) - 1; row >= 0; --row)
        rows.insert(records[row].id, row);
    return rows;
}

} // namespace panelplan
