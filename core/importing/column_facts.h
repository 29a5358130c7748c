#pragma once

#include "core/importing/table_header.h"

namespace panelplan {

/// What can be seen in one column's cells.
struct ColumnFacts {
    qsizetype filled = 0;
    qsizetype distinct = 0;
    qsizetype numbers = 0;   ///< Also formulas without a result, which were meant to be.
    qsizetype durations = 0; ///< Numbers that are written as times: 2:30, 90 min.
    qsizetype clocks = 0;    ///< Those of them that could be a time of day.
    qsizetype measures = 0;  ///< Such as "12 m" and "40 t", which could also be minutes and hours.
    qsizetype percents = 0;
    qsizetype padded = 0; ///< With zeros in front, as in 007.
    bool holdsDates = false;
    QString example;      ///< The first cell that is no number.
    QList<double> values; ///< Of the numbers, roughly, in the rows' order.

    [[nodiscard]] bool isEmpty() const { return filled == 0; }
    [[nodiscard]] bool isText() const { return numbers == 0 && filled > 0; }
    [[nodiscard]] bool isMostlyNumbers() const { return numbers > 0 && 2 * numbers >= filled; }
    [[nodiscard]] bool hasTwins() const { return distinct < filled; }
    [[nodiscard]] bool isWhole() const;
    [[nodiscard]] bool rises() const;
    /// Whether each number is the one before it plus 1.
    [[nodiscard]] bool countsUp() const;
};

[[nodiscard]] ColumnFacts factsOf(const QList<SheetRow>& rows, int column);

/// The value below which this share of those above 0 lie; 0 if there are none.
[[nodiscard]] double quantileOf(QList<double> values, double share = 0.5);

/// The unit in a cell of a column of units, which ERP systems write in capitals.
[[nodiscard]] ColumnUnit unitInCell(const Cell& cell);
/// Whether the column gives each row's unit of time.
[[nodiscard]] bool holdsUnits(const QList<SheetRow>& rows, const TableColumn& column);

/// "Station", "Work centre", "Machine no.": the header of a column that lists stations.
[[nodiscard]] bool namesStation(const QString& header);
/// "M1", "Station 3", "工位2".
[[nodiscard]] bool isNumberedStation(const QString& text);
/// "No.", "#", "序号".
[[nodiscard]] bool namesRunningNumber(const QString& header);

} // namespace panelplan
