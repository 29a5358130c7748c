#include "core/formats/sheets/sheets.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/sheets/csv_sheet.h"
#include "core/formats/sheets/xlsx_reader.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>
#include <set>

namespace panelplan {
namespace {

/// The first characters in lower case, as far as they are ASCII in any of the UTF encodings.
QByteArray headOf(const QByteArray& bytes) {
    QByteArray head = bytes.left(2048).replace('\0', "");
    for (const QByteArrayView mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}) {
        if (head.startsWith(mark))
            head.remove(0, mark.size());
    }
    return head.trimmed().toLower();
}

/// Many systems export these under the ending .xls.
bool isWebPage(const QByteArray& head) {
    const auto beginsLine = [&head](const QByteArray& text) {
        return head.startsWith(text) || head.contains('\n' + text);
    };
    return (beginsLine("mime-version:") && beginsLine("content-type:")) ||
           (head.startsWith('<') && std::ranges::any_of(QByteArrayList{"<html", "<table", "<meta ", "<style"},
                                                        [&head](const QByteArray& tag) { return head.contains(tag); }));
}

SheetFile parseUnnamed(const QByteArray& bytes, const TextFormat& format) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06"))
        return {.sheets = readXlsx(bytes)};
    // Old workbooks and encrypted new ones share a container, which names its parts in UTF-16.
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        if (bytes.contains(QByteArrayView("E\0n\0c\0r\0y\0p\0t\0", 14)))
            throw Error(
                QCoreApplication::translate("Import", "The workbook is encrypted. Save a copy without a password."));
        throw Error(QCoreApplication::translate(
            "Import",
            "This is an old .xls workbook, or an encrypted one. Save it as .xlsx without a password, or as CSV."));
    }
    const QByteArray head = headOf(bytes);
    if (isWebPage(head)) {
        throw Error(QCoreApplication::translate("Import",
                                                "This is a web page or a web archive, not a table. Open it in "
                                                "your spreadsheet program and save it as .xlsx or as CSV."));
    }
    for (const char* other : {"%pdf-", "<?xml", "<!doctype"}) {
        if (head.startsWith(other))
            throw Error(QCoreApplication::translate("Import", "This is neither a CSV file nor an .xlsx workbook."));
    }
    return readCsv(bytes, format);
}

/// 27.03.22 may begin with its year. One plan's dates lie close to each other, and to the present.
bool yearComesFirst(const QStringList& texts) {
    std::set<qint64> asYearFirst;
    std::set<qint64> otherwise;
    for (const QString& text : texts) {
        const auto yearFirst = readDate(text, {.dateOrder = DateOrder::YearFirst}).value;
        const auto other = readDate(text, {.dateOrder = DateOrder::DayFirst}).value;
        if (yearFirst == other)
            continue;
        if (!yearFirst || !other)
            return yearFirst.has_value();
        asYearFirst.insert(QDate::currentDate().daysTo(yearFirst->time.date()));
        otherwise.insert(QDate::currentDate().daysTo(other->time.date()));
    }
    if (asYearFirst.empty())
        return false;
    const auto oddness = [](const std::set<qint64>& days) {
        return 2 * (*days.rbegin() - *days.begin()) + std::min(std::abs(*days.begin()), std::abs(*days.rbegin()));
    };
    return oddness(asYearFirst) + 365 < oddness(otherwise);
}

} // namespace

const Cell& SheetRow::at(qsizetype column) const {
    static const Cell empty;
    return column >= 0 && column < cells.size() ? cells[column] : empty;
}

SheetFile parseSheets(const QByteArray& bytes, const QString& name, const TextFormat& format) {
    try {
        SheetFile file = parseUnnamed(bytes, format);
        file.name = name;
        return file;
    } catch (const Error& error) {
        throw Error(QCoreApplication::translate("Import", "%1: %2").arg(name, error.message()));
    }
}

SheetFile loadSheets(const QString& path, const TextFormat& format) {
    return parseSheets(readFile(path), QFileInfo(path).fileName(), format);
}

Conventions conventionsShownBy(const SheetFile& file, const QList<SheetRow>& rows) {
    std::set<DecimalMark> marks;
    std::set<DateOrder> orders;
    QStringList dates;
    for (const SheetRow& row : rows) {
        for (const Cell& cell : row.cells) {
            if (cell.kind != Cell::Kind::Text || cell.text.isEmpty())
                continue;
            marks.insert(decimalMarkShownBy(cell.text));
            if (cell.text.size() >= 4 && !readHours(cell.text, {DecimalMark::Point}).value) {
                orders.insert(dateOrderShownBy(cell.text));
                dates.append(cell.text);
            }
        }
    }
    marks.erase(DecimalMark::Unknown);
    orders.erase(DateOrder::Unknown);
    if (marks.empty() && file.separator == u',')
        marks.insert(DecimalMark::Point);
    if (yearComesFirst(dates))
        orders = {DateOrder::YearFirst};
    return {marks.size() == 1 ? *marks.begin() : DecimalMark::Unknown,
            orders.size() == 1 ? *orders.begin() : DateOrder::Unknown};
}

Reading<double> readHours(const Cell& cell, const Conventions& conventions) {
    if (cell.kind == Cell::Kind::Number)
        return {hoursOf(cell.number, conventions.unit)};
    if (cell.kind == Cell::Kind::Duration)
        return {cell.number};
    return cell.kind == Cell::Kind::Text ? readHours(cell.text, conventions) : Reading<double>();
}

Reading<double> readFactor(const Cell& cell, const Conventions& conventions) {
    if (cell.kind == Cell::Kind::Number || cell.kind == Cell::Kind::Percent)
        return {cell.number};
    return cell.kind == Cell::Kind::Text ? readFactor(cell.text, conventions) : Reading<double>();
}

Reading<double> readPieces(const Cell& cell, const Conventions& conventions) {
    if (cell.kind == Cell::Kind::Number)
        return {cell.number};
    return cell.kind == Cell::Kind::Text ? readPieces(cell.text, conventions) : Reading<double>();
}

QString tidyText(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; }))
        return text.trimmed();
    QString tidy = text;
    tidy.replace("\r\n", "\n").replace(u'\r', u'\n').replace(QChar::Nbsp, u' ');
    tidy.removeIf([](QChar c) {
        return (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t') ||
               QStringView(u"\u200B\u200E\u200F\uFEFF").contains(c);
    });
    // Composing would also swap the variant ideographs that Japanese and Korean names are written in.
    const bool decomposed =
        std::ranges::any_of(tidy, [](QChar c) { return c.isMark() || (c >= u'\u1100' && c <= u'\u11FF'); });
    return (decomposed ? tidy.normalized(QString::NormalizationForm_C) : tidy).trimmed();
}

QString matchKey(const QString& text) {
    // Going through capitals makes ß equal SS and ı equal I.
    return plainCharacters(text).toUpper().toCaseFolded().remove(u' ');
}

QString columnLetters(qsizetype column) {
    QString letters;
    for (; column >= 0; column = column / 26 - 1)
        letters.prepend(QChar(static_cast<char16_t>(u'A' + column % 26)));
    return letters;
}

} // namespace panelplan
