#include "core/formats/sheets/csv.h"

#include "core/base/error.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

bool isLineEnd(QChar character) {
    return character == u'\n' || character == u'\r';
}

bool needsGuard(QStringView text) {
    // Spreadsheets look past tabs and line ends for a formula.
    while (!text.isEmpty() && (text.front() == u'\t' || isLineEnd(text.front())))
        text = text.sliced(1);
    return !text.isEmpty() && QStringView(u"=+-@'").contains(text.front());
}

} // namespace

QStringList CsvReader::readRow() {
    ++m_row;
    QStringList cells;
    while (true) {
        if (cells.size() == kMaxCsvColumns) {
            throw Error(QCoreApplication::translate("Csv", "Row %1 has more than the limit of %2 columns.")
                            .arg(m_row)
                            .arg(kMaxCsvColumns));
        }
        QString cell = !atEnd() && m_text[m_position] == u'"' ? readQuoted() : QString();
        const qsizetype from = m_position;
        while (!atEnd() && m_text[m_position] != m_separator && !isLineEnd(m_text[m_position]))
            ++m_position;
        cell += m_text.sliced(from, m_position - from);
        cells.append(std::move(cell));
        if (atEnd())
            return cells;
        const QChar delimiter = m_text[m_position++];
        if (delimiter == u'\r' && !atEnd() && m_text[m_position] == u'\n')
            ++m_position;
        if (isLineEnd(delimiter))
            return cells;
    }
}

QString CsvReader::readQuoted() {
    QString cell;
    while (true) {
        const qsizetype from = m_position + 1;
        const qsizetype quote = m_text.indexOf(u'"', from);
        if (quote < 0) {
            throw Error(
                QCoreApplication::translate("Csv", "Row %1 opens a quotation mark that is never closed.").arg(m_row));
        }
        cell += m_text.sliced(from, quote - from);
        m_position = quote + 1;
        if (atEnd() || m_text[m_position] != u'"')
            return cell;
        cell += u'"';
    }
}

QString csvLine(const QStringList& cells, QChar separator) {
    const auto needsQuotes = [separator](QChar character) {
        // Spreadsheets in other locales split at these too, and the rest of the cell could be a formula.
        return character == separator || character == u';' || character == u'\t' || character == u'"' ||
               isLineEnd(character);
    };
    QString line;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        if (column > 0)
            line += separator;
        if (std::ranges::any_of(cells[column], needsQuotes))
            line += u'"' + QString(cells[column]).replace(u'"', QStringLiteral("\"\"")) + u'"';
        else
            line += cells[column];
    }
    return line + QStringLiteral("\r\n");
}

QByteArray csvBytes(const QString& lines) {
    return "\xEF\xBB\xBF" + lines.toUtf8();
}

QString guardFormula(const QString& text) {
    return needsGuard(text) ? u'\'' + text : text;
}

QString unguardFormula(const QString& text) {
    return text.startsWith(u'\'') && needsGuard(QStringView(text).sliced(1)) ? text.sliced(1) : text;
}

} // namespace panelplan
