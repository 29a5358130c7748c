#pragma once

#include <QString>

namespace panelplan {

/// What the words in headers, sheet names and row labels can stand for.
enum class Term {
    // What a table lists.
    Block,
    Team,
    Part,
    Code, ///< "Id", "Code" and the like, for any table.
    Serial,
    // Columns. The "maybe" words could also name a station, so the cells decide.
    Name,
    MaybeName,
    Release,
    MaybeRelease,
    Due,
    MaybeDue,
    Date,
    After,
    MaybeAfter,
    Station,
    Rate,
    Capacity,
    Stock,
    Total,
    Remark,
    Measure, ///< Weight, length, priority: numbers, but no hours.
    // Units.
    Hours,
    InMinutes,
    Days, ///< Also shifts and weeks.
    Pieces,
    Efficiency,
    OtherUnit,
    Unit, ///< The word "unit" itself.
    // Cells.
    None
};

/// Letters and digits only, without case and accents.
[[nodiscard]] QString wordKey(const QString& text);

/// Whether the text is a word for the term, in any of the languages known.
[[nodiscard]] bool isWordFor(Term term, const QString& text);
/// Also with a note in brackets, and in two languages at once, as in "交期 Due date".
[[nodiscard]] bool isHeaderFor(Term term, const QString& text);
/// Whether such a word occurs in the text.
[[nodiscard]] bool mentions(Term term, const QString& text);
/// The text's `wordKey` without a word for the term at its end or start: "Welding hours" gives "welding".
[[nodiscard]] QString keyWithout(Term term, const QString& text);

} // namespace panelplan
