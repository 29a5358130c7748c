#include "core/formats/sheets/csv_sheet.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/formats/sheets/csv.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

/// The right separator cuts the most lines, and leaves the most numbers whole.
qsizetype fitOf(QStringView text, QChar separator) {
    qsizetype fit = 0;
    try {
        for (CsvReader reader(text.left(32'768), separator); !reader.atEnd() && reader.rowNumber() < 100;) {
            const QStringList cells = reader.readRow();
            if (cells.size() < 2)
                continue;
            fit += 2 + std::ranges::count_if(cells, [](const QString& cell) {
                       return readHours(cell, {DecimalMark::Point}).value.has_value();
                   });
        }
    } catch (const Error&) {
        return fit; // The sample may end inside a quoted cell.
    }
    return fit;
}

QChar detectSeparator(QStringView text) {
    QChar best = u',';
    qsizetype bestFit = 0;
    for (const QChar separator : QStringView(u"\t;,，|")) {
        if (const qsizetype fit = fitOf(text, separator); fit > bestFit) {
            best = separator;
            bestFit = fit;
        }
    }
    return best;
}

Cell cellOf(const QString& field) {
    const QString text = tidyText(field);
    // Some programs write ="007" to keep a spreadsheet from dropping the zeros.
    if (text.size() > 3 && text.startsWith(u"=\"") && text.endsWith(u'"') && text.count(u'"') == 2)
        return {text.sliced(2, text.size() - 3)};
    return {unguardFormula(text)};
}

Error tooManyCells() {
    return Error(
        QCoreApplication::translate("Import", "The file has more than the limit of %L1 cells.").arg(kMaxCells));
}

Sheet sheetOf(const QString& text, QChar separator) {
    // Spreadsheets may save a million rows of bare separators below a table.
    QStringView content(text);
    while (!content.isEmpty() && (content.back() == separator || content.back().isSpace()))
        content.chop(1);
    Sheet sheet;
    qsizetype count = 0;
    for (CsvReader reader(content, separator); !reader.atEnd();) {
        const QStringList fields = reader.readRow();
        count += fields.size() + 1;
        if (count > kMaxCells)
            throw tooManyCells();
        SheetRow row{reader.rowNumber()};
        for (const QString& field : fields)
            row.cells.append(cellOf(field));
        while (!row.cells.isEmpty() && row.cells.last().text.isEmpty())
            row.cells.removeLast();
        if (!row.cells.isEmpty())
            sheet.rows.append(std::move(row));
    }
    return sheet;
}

} // namespace

SheetFile readCsv(const QByteArray& bytes, const TextFormat& format) {
    static const QRegularExpression hint(R"re(^"?sep=([^\r\n])"?[,;\t ]*(?:\r\n|\r|\n))re",
                                         QRegularExpression::CaseInsensitiveOption);
    DecodedText decoded = decodeText(bytes, format.encoding);
    QString& text = decoded.text;
    const QStringView head = QStringView(text).left(4096);
    if (std::ranges::count_if(head, [](QChar c) { return c.unicode() < 9; }) * 50 > head.size() + 100)
        throw Error(QCoreApplication::translate("Import", "This is neither a CSV file nor an .xlsx workbook."));

    QChar separator = format.separator;
    if (const QRegularExpressionMatch match = hint.match(head.toString()); match.hasMatch()) {
        if (separator.isNull())
            separator = match.captured(1).front();
        text.remove(0, match.capturedLength());
    }
    if (separator.isNull())
        separator = detectSeparator(text);
    if (text.contains(separator + QString(" \""))) {
        const QString escaped = QRegularExpression::escape(QString(separator));
        text.remove(QRegularExpression("(?<=" + escaped + R"re() (?="(?!")))re"));
    }
    return {.sheets = {sheetOf(text, separator)},
            .encoding = decoded.encoding,
            .separator = separator,
            .damagedText = decoded.damaged};
}

} // namespace panelplan
