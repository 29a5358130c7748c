#pragma once

#include <QStringList>

namespace panelplan {

/// As many as a spreadsheet has.
constexpr int kMaxCsvColumns = 16'384;

/// Splits text into rows of cells the way spreadsheets do. A quote is special only at the start of a cell; lines end
/// in LF, CRLF or CR; a final line end adds no row, and an empty line is a row of one empty cell.
class CsvReader {
public:
    /// The text must outlive this.
    CsvReader(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_position >= m_text.size(); }
    /// Throws `Error` naming the row for a quote that is never closed, or too many columns.
    QStringList readRow();
    /// The number of the row read last, from 1, as a spreadsheet counts.
    [[nodiscard]] int rowNumber() const { return m_row; }

private:
    [[nodiscard]] QString readQuoted();

    QStringView m_text;
    QChar m_separator;
    qsizetype m_position = 0;
    int m_row = 0;
};

/// The cells, quoted where they need it, and CRLF.
[[nodiscard]] QString csvLine(const QStringList& cells, QChar separator = u',');
/// UTF-8 behind the byte-order mark by which spreadsheets know it.
[[nodiscard]] QByteArray csvBytes(const QString& lines);

/// Puts a `'` before text that a spreadsheet would take for a formula, or that begins with `'` itself.
[[nodiscard]] QString guardFormula(const QString& text);
/// Undoes `guardFormula`. Any other leading `'` stays.
[[nodiscard]] QString unguardFormula(const QString& text);

} // namespace panelplan
