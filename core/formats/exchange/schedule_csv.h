#pragma once

#include "core/replan/baseline.h"

namespace panelplan {

struct CsvStyle {
    QChar separator = u',';
    QChar decimalMark = u'.';
};

[[nodiscard]] QByteArray scheduleCsv(const Plan& plan, const CsvStyle& style = {});

/// The rows as they stand, whatever project they are for. Throws `Error` naming the row for a time it cannot read.
[[nodiscard]] QList<ScheduleRow> parseScheduleRows(const QByteArray& bytes);

/// Throws `Error` naming the row if it does not hold each block of the project at each station exactly once, in a lane
/// that is there. The rules are not checked. `notes` is told of ids that a spreadsheet had changed.
[[nodiscard]] Schedule parseScheduleCsv(const QByteArray& bytes, const Project& project, QStringList* notes = nullptr);

} // namespace panelplan
