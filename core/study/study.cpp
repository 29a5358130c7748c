#include "core/study/study.h"

#include "core/formats/sheets/csv.h"

namespace panelplan {

QByteArray csvOf(const StudyTable& table) {
    QString lines = csvLine(table.headers);
    for (const QStringList& row : table.rows)
        lines += csvLine(row);
    return csvBytes(lines);
}

} // namespace panelplan
