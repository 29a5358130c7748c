#include "core/formats/sheets/xlsx_reader.h"

#include "core/base/error.h"
#include "core/formats/sheets/xlsx_merges.h"
#include "core/formats/sheets/xlsx_numbers.h"
#include "core/formats/sheets/xlsx_package.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace panelplan {
namespace {

constexpr qsizetype kMostSheets = 500;
constexpr int kMostSheetRows = 1 << 20;
constexpr qsizetype kMostSheetColumns = 16'384;
constexpr qsizetype kMostStyles = 100'000;

struct Relationship {
    QString type; ///< The last word of its address, such as "worksheet".
    QString path;
};

/// By id, for the part at this path; for the package itself if that is empty.
QHash<QString, Relationship> relationshipsOf(XlsxPackage& package, const QString& path) {
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    const QString listPath = folder + "_rels/" + path.mid(folder.size()) + ".rels";
    QHash<QString, Relationship> result;
    if (!package.contains(listPath))
        return result;
    for (XmlPart xml(package, listPath); result.size() < kMostStyles && xml.nextBelow(0);) {
        const QString target = xml.attribute(u"Target").replace(u'\\', u'/');
        result.insert(xml.attribute(u"Id"),
                      {xml.attribute(u"Type").section(u'/', -1),
                       target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target)});
    }
    return result;
}

QString pathOfType(const QHash<QString, Relationship>& relationships, const QString& type) {
    for (const Relationship& relationship : relationships) {
        if (relationship.type == type)
            return relationship.path;
    }
    return {};
}

/// Workbooks spell what XML cannot hold as in _x000D_.
QString unescaped(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString result;
    qsizetype from = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        result += text.mid(from, match.capturedStart() - from) + QChar(match.captured(1).toUShort(nullptr, 16));
        from = match.capturedEnd();
    }
    return result + text.mid(from);
}

/// The runs of a shared or inline string, without Japanese reading hints.
QString richText(XmlPart& xml) {
    constexpr qsizetype kLongestCell = 32'767;
    QString text;
    for (const int depth = xml.depth(); xml.nextBelow(depth);) {
        if (xml.is(u"rPh"))
            static_cast<void>(xml.text());
        else if (xml.is(u"t") && text.size() < kLongestCell)
            text += xml.text();
    }
    return tidyText(unescaped(text));
}

bool isSet(const XmlPart& xml, QStringView attribute) {
    const QString value = xml.attribute(attribute);
    return value == u"1" || value == u"true";
}

/// Not a chart, nor a module of macros, which is listed without a part.
bool isSheetOfCells(const XmlPart& xml, const QHash<QString, Relationship>& parts) {
    const QString id = xml.attribute(u"id");
    return xml.is(u"sheet") && !id.isEmpty() && parts.value(id).type != "chartsheet";
}

/// The columns that a <col> element hides, from the first to before the second.
std::pair<qsizetype, qsizetype> hiddenSpanOf(const XmlPart& xml) {
    if (!isSet(xml, u"hidden") && xml.attribute(u"width") != u"0")
        return {};
    return {xml.attribute(u"min").toInt() - 1, std::min<qsizetype>(xml.attribute(u"max").toInt(), kMostSheetColumns)};
}

class WorkbookReader {
    Q_DECLARE_TR_FUNCTIONS(WorkbookReader)

public:
    explicit WorkbookReader(const QByteArray& bytes) : m_package(bytes) {}

    QList<Sheet> read() {
        QString path = pathOfType(relationshipsOf(m_package, {}), "officeDocument");
        if (path.isEmpty())
            path = "xl/workbook.xml";
        if (!m_package.contains(path) || !path.endsWith(".xml") || path.startsWith("word/"))
            throw Error(tr("This is not an .xlsx workbook. In your spreadsheet program, save it as .xlsx or as CSV."));
        const QHash<QString, Relationship> parts = relationshipsOf(m_package, path);
        readStrings(pathOfType(parts, "sharedStrings"));
        readStyles(pathOfType(parts, "styles"));

        QList<Sheet> sheets;
        QStringList sheetPaths;
        for (XmlPart xml(m_package, path); xml.nextBelow(0);) {
            if (xml.is(u"workbookPr") && xml.depth() == 2) {
                m_countsFrom1904 = isSet(xml, u"date1904");
            } else if (xml.is(u"calcPr")) {
                m_zerosArePlaceholders = isSet(xml, u"fullCalcOnLoad");
            } else if (isSheetOfCells(xml, parts)) {
                sheets.append({.name = tidyText(unescaped(xml.attribute(u"name"))),
                               .hidden = xml.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive)});
                sheetPaths.append(parts.value(xml.attribute(u"id")).path);
            }
            if (sheets.size() > kMostSheets)
                throw Error(tr("The workbook has more than the limit of %1 sheets.").arg(kMostSheets));
        }
        const auto readSheets = [&] {
            QList<Sheet> filled = sheets;
            m_room = kMaxCells;
            for (qsizetype index = 0; index < filled.size(); ++index)
                readSheet(sheetPaths[index], filled[index]);
            return filled;
        };
        // Libraries that cannot calculate store 0 for each formula, and ask for a calculation on opening. One true
        // result shows that the zeros are results too.
        QList<Sheet> filled = readSheets();
        if (!m_hasPlaceholder || !m_hasResult)
            return filled;
        m_zerosArePlaceholders = false;
        filled.clear();
        m_package.renewLimits();
        return readSheets();
    }

private:
    void readStrings(const QString& path) {
        if (!m_package.contains(path))
            return;
        for (XmlPart xml(m_package, path); xml.nextBelow(0);) {
            if (xml.is(u"si"))
                m_strings.append(richText(xml));
        }
    }

    void readStyles(const QString& path) {
        if (!m_package.contains(path))
            return;
        QHash<int, NumberFormat> custom;
        for (XmlPart xml(m_package, path); xml.nextBelow(0);) {
            const bool inFormats = xml.is(u"numFmts");
            if (!inFormats && !xml.is(u"cellXfs"))
                continue;
            for (const int depth = xml.depth(); xml.nextBelow(depth);) {
                const int id = xml.attribute(u"numFmtId").toInt();
                if (inFormats && custom.size() < kMostStyles)
                    custom.insert(id, numberFormatOf(xml.attribute(u"formatCode")));
                else if (xml.is(u"xf") && m_formats.size() < kMostStyles)
                    m_formats.append(custom.value(id, builtInNumberFormat(id)));
            }
        }
    }

    /// A sheet that is too large is given up, so that it does not keep the others from being read.
    void readSheet(const QString& path, Sheet& sheet) {
        constexpr qsizetype kRowsToShow = 20;
        constexpr qsizetype kCellsPerRow = 3; // What a row itself weighs.
        qsizetype room = m_room;
        qsizetype width = 0;
        int number = 0;
        QStringList merged;
        QList<int> hidden;
        for (XmlPart xml(m_package, path); room >= 0 && xml.nextBelow(0);) {
            if (xml.is(u"mergeCell")) {
                merged.append(xml.attribute(u"ref"));
                room -= kCellsPerRow;
            } else if (xml.is(u"col")) {
                const auto [first, end] = hiddenSpanOf(xml);
                for (qsizetype column = std::max<qsizetype>(first, hidden.isEmpty() ? 0 : hidden.last() + 1);
                     column < end; ++column)
                    hidden.append(static_cast<int>(column));
            } else if (xml.is(u"row") && xml.depth() == 3) {
                number = std::max(xml.attribute(u"r").toInt(), number + 1);
                if (number > kMostSheetRows)
                    throw Error(tr("The workbook has more than the limit of %L1 rows.").arg(kMostSheetRows));
                SheetRow row{.number = number, .hidden = isSet(xml, u"hidden")};
                row.cells = readCells(xml);
                if (row.cells.isEmpty())
                    continue;
                room -= row.cells.size() + kCellsPerRow;
                width = std::max(width, row.cells.size());
                sheet.rows.append(std::move(row));
            }
        }
        sheet.hiddenColumns = hidden.first(std::ranges::lower_bound(hidden, width) - hidden.begin());
        sheet.tooLarge = room < 0 || !fillMergedCells(sheet, merged, room);
        if (sheet.tooLarge)
            sheet.rows = sheet.rows.mid(0, kRowsToShow);
        m_room = sheet.tooLarge ? m_room / 2 : room;
    }

    QList<Cell> readCells(XmlPart& xml) {
        QList<Cell> cells;
        qsizetype column = -1;
        for (const int depth = xml.depth(); xml.nextBelow(depth);) {
            if (!xml.is(u"c"))
                continue;
            const qsizetype stated = columnOfReference(xml.attribute(u"r"));
            column = stated >= 0 ? stated : column + 1;
            if (column >= kMostSheetColumns)
                throw Error(tr("The workbook is damaged: a cell lies beyond the last column."));
            Cell cell = readCell(xml);
            if (cell.text.isEmpty())
                continue;
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = std::move(cell);
        }
        return cells;
    }

    Cell readCell(XmlPart& xml) {
        const QString type = xml.attribute(u"t");
        const NumberFormat format = m_formats.value(xml.attribute(u"s").toInt());
        std::optional<QString> stored;
        std::optional<QString> formula;
        for (const int depth = xml.depth(); xml.nextBelow(depth);) {
            if (xml.is(u"v"))
                stored = xml.text();
            else if (xml.is(u"f"))
                formula = xml.text();
            else if (xml.is(u"is"))
                stored = richText(xml);
        }
        const QString value = stored.value_or(QString());
        const bool isText = type == u"inlineStr" || type == u"str";
        if (formula) {
            const bool isPlaceholder = m_zerosArePlaceholders && value == u"0";
            m_hasPlaceholder = m_hasPlaceholder || isPlaceholder;
            if (isPlaceholder || !stored || (value.isEmpty() && !isText))
                return {u'=' + *formula, Cell::Kind::Error};
            m_hasResult = m_hasResult || !value.isEmpty();
        }
        if (isText)
            return {type == u"str" ? tidyText(unescaped(value)) : value};
        return value.isEmpty() ? Cell{} : typedCell(type, value, format);
    }

    [[nodiscard]] Cell typedCell(const QString& type, const QString& value, const NumberFormat& format) const {
        bool ok = false;
        if (type == u"s") {
            const int index = value.toInt(&ok);
            if (!ok || index < 0 || index >= m_strings.size())
                throw Error(tr("The workbook is damaged: a cell refers to a text that is missing."));
            return {m_strings[index]};
        }
        if (type == u"b")
            return {value == u"0" || value == u"false" ? "FALSE" : "TRUE"};
        if (type == u"d")
            return isoCell(value, format);
        const double number = value.toDouble(&ok);
        if (type == u"e" || !ok || !std::isfinite(number))
            return {tidyText(value), Cell::Kind::Error};
        return numberCell(number, format, m_countsFrom1904);
    }

    XlsxPackage m_package;
    QStringList m_strings;
    QList<NumberFormat> m_formats; ///< By style.
    bool m_countsFrom1904 = false;
    bool m_zerosArePlaceholders = false;
    bool m_hasPlaceholder = false;
    bool m_hasResult = false; ///< Of any formula.
    qsizetype m_room = kMaxCells;
};

} // namespace

QList<Sheet> readXlsx(const QByteArray& bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace panelplan
