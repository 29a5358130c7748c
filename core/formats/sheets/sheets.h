#pragma once

#include "core/formats/sheets/cell_values.h"

#include <QList>
#include <QStringList>

namespace panelplan {

struct Cell {
    /// Every cell of a CSV file is text. `Error` is a workbook's #DIV/0!, or a formula that was never calculated.
    enum class Kind { Text, Number, Percent, Duration, Date, Error };
    /// Trimmed; empty for an empty cell. Dates read "2027-03-22" or "2027-03-22 07:30", durations "2:30".
    QString text;
    Kind kind = Kind::Text;
    double number = 0;     ///< 1.2 for 120%; hours for a duration.
    bool isMerged = false; ///< A copy of the cell to the left or above that spans this one.
};

struct SheetRow {
    int number = 0;    ///< From 1, as a spreadsheet shows it.
    QList<Cell> cells; ///< Up to the last one that is not empty.
    bool hidden = false;

    /// An empty cell for any column outside the row.
    [[nodiscard]] const Cell& at(qsizetype column) const;
};

struct Sheet {
    QString name;         ///< Empty for a CSV file.
    QList<SheetRow> rows; ///< Without the empty ones.
    bool hidden = false;
    bool tooLarge = false;    ///< Then `rows` holds only the first few, and the sheet must not be used.
    QList<int> hiddenColumns; ///< From 0, ascending; only of the columns in use.
};

/// A CSV file or a workbook as cells.
struct SheetFile {
    QString name; ///< Without its folder, for messages.
    QList<Sheet> sheets;
    QString encoding; ///< Empty for a workbook, like the separator.
    QChar separator;
    bool damagedText = false; ///< Some bytes do not fit the encoding.
};

/// What is left empty is detected.
struct TextFormat {
    QString encoding;
    QChar separator;
};

/// The most cells that are kept of one file.
constexpr qsizetype kMaxCells = 4'000'000;

/// Tells CSV from .xlsx by the content. Throws `Error` naming the file.
[[nodiscard]] SheetFile parseSheets(const QByteArray& bytes, const QString& name, const TextFormat& format = {});
[[nodiscard]] SheetFile loadSheets(const QString& path, const TextFormat& format = {});

/// What the file's cells and separator show of its decimal mark and date order; `Unknown` where they conflict.
[[nodiscard]] Conventions conventionsShownBy(const SheetFile& file, const QList<SheetRow>& rows);

// Like their namesakes for text, but a workbook's numbers and dates need no convention. A cell that is
// formatted as a duration keeps its own unit.
[[nodiscard]] Reading<double> readHours(const Cell& cell, const Conventions& conventions);
[[nodiscard]] Reading<double> readFactor(const Cell& cell, const Conventions& conventions);
[[nodiscard]] Reading<double> readPieces(const Cell& cell, const Conventions& conventions);

/// A cell's text as it is kept: trimmed, composed, with ordinary spaces and without control characters.
[[nodiscard]] QString tidyText(const QString& text);
/// What headers, ids and names are matched by: case, spacing and full-width forms make no difference.
[[nodiscard]] QString matchKey(const QString& text);
/// "A" for column 0.
[[nodiscard]] QString columnLetters(qsizetype column);

} // namespace panelplan
