#pragma once

#include "core/formats/sheets/cell_values.h"

#include <QStringList>

namespace panelplan {

/// What the words in headers, sheet names and row labels can stand for.
enum class Term {
    // What a table lists.
    Block,
    Team,
    Part,
    Order, ///< What other trades have in place of blocks: orders, products, tasks.
    Hull,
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
    Priority,
    Lanes,
    MaybeLanes,
    Attribute, ///< The word "attribute" itself.
    // Numbers that are no hours.
    Measure, ///< Sizes, weights, weeks, costs.
    Label,   ///< Types, lots, revisions.
    Sequence,
    Count,
    Counted, ///< "Seams" and the like, which seldom name a station.
    MaybeCounted,
    NotWork, ///< Durations that are not the work to be planned: lead times, actual hours.
    Effort,  ///< Man-hours.
    General, ///< "Cycle", "standard" and the like, which make no station of "time".
    Start,
    End,
    // Stations.
    Process, ///< Kinds of work, after which stations are named.
    Machine, ///< What other trades call a station.
    Step,    ///< An operation of a routing.
    Setup,
    // Units.
    Hours, ///< Also "time" and "duration".
    Time,  ///< Those words for `Hours` that leave the unit open.
    InMinutes,
    Seconds,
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

/// "weldLength_2" gives "weld", "Length" and "2". Words also end where the writing changes.
[[nodiscard]] QStringList wordsOf(const QString& text);
/// Stricter than `mentions`: not inside a longer word, unless the writing has no spaces.
[[nodiscard]] bool hasWordFor(Term term, const QString& text);
/// Which of the terms the text's last word stands for. That word says what a column holds: "Weld length" and
/// "焊缝长度" are lengths, "Length check" is a check. The longest word wins, and then the first term.
[[nodiscard]] std::optional<Term> lastWordAmong(std::initializer_list<Term> terms, const QString& text);

/// The unit of time in "Fit (s)", "tack_min", "Minutes to go" or "(단위: 분)". "Time" and "min/m" name none.
[[nodiscard]] std::optional<DurationUnit> unitNamedIn(const QString& headerOrTitle);

} // namespace panelplan
