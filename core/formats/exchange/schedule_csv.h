#pragma once

#include "core/plan/plan.h"

namespace panelplan {

struct CsvStyle {
    QChar separator = u',';
    QChar decimalMark = u'.';
};

[[nodiscard]] QByteArray scheduleCsv(const Plan& plan, const CsvStyle& style = {});

struct ScheduleRow {
    QString block;
    QString station;
    QString team;
    Minutes arrive = 0;
    Minutes start = 0;
    Minutes end = 0;
    Minutes leave = 0;
    int number = 0; ///< As a spreadsheet counts.
};

/// The rows as they stand, whatever project they are for. Throws `Error` naming the row for a time it cannot read.
[[nodiscard]] QList<ScheduleRow> parseScheduleRows(const QByteArray& bytes);

/// Throws `Error` naming the row if it does not hold each block of the project at each station exactly once.
/// The rules are not checked.
[[nodiscard]] Schedule parseScheduleCsv(const QByteArray& bytes, const Project& project);

} // namespace panelplan
