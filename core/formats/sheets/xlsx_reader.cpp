#include "core/formats/sheets/xlsx_reader.h"

#include "core/base/error.h"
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
        const QString target = xml.attribute(u"Target");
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

/// From a reference such as "AB12"; -1 if there is none.
qsizetype columnOf(const QString& reference) {
    qsizetype column = 0;
    for (const QChar c : QStringView(reference).left(4)) {
        if (c < u'A' || c > u'Z')
            break;
        column = column * 26 + (c.unicode() - u'A' + 1);
    }
    return column - 1;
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
                m_countsFrom1904 = QStringList{"1", "true"}.contains(xml.attribute(u"date1904"));
            } else if (xml.is(u"sheet") && parts.value(xml.attribute(u"id")).type != "chartsheet") {
                sheets.append({.name = tidyText(unescaped(xml.attribute(u"name"))),
                               .hidden = xml.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive)});
                sheetPaths.append(parts.value(xml.attribute(u"id")).path);
            }
            if (sheets.size() > kMostSheets)
                throw Error(tr("The workbook has more than the limit of %1 sheets.").arg(kMostSheets));
        }
        for (qsizetype index = 0; index < sheets.size(); ++index)
            readSheet(sheetPaths[index], sheets[index]);
        return sheets;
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
        qsizetype cells = 0;
        int number = 0;
        for (XmlPart xml(m_package, path); xml.nextBelow(0);) {
            if (!xml.is(u"row") || xml.depth() != 3)
                continue;
            const int stated = xml.attribute(u"r").toInt();
            number = std::max(stated, number + 1);
            if (number > kMostSheetRows)
                throw Error(tr("The workbook has more than the limit of %L1 rows.").arg(kMostSheetRows));
            SheetRow row{number, readCells(xml)};
            if (row.cells.isEmpty())
                continue;
            cells += row.cells.size() + kCellsPerRow;
            if (cells > m_room) {
                sheet.tooLarge = true;
                sheet.rows = sheet.rows.mid(0, kRowsToShow);
                m_room /= 2;
                return;
            }
            sheet.rows.append(std::move(row));
        }
        m_room -= cells;
    }

    QList<Cell> readCells(XmlPart& xml) {
        QList<Cell> cells;
        qsizetype column = -1;
        for (const int depth = xml.depth(); xml.nextBelow(depth);) {
            if (!xml.is(u"c"))
                continue;
            const qsizetype stated = columnOf(xml.attribute(u"r"));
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
        QString value;
        std::optional<QString> formula;
        for (const int depth = xml.depth(); xml.nextBelow(depth);) {
            if (xml.is(u"v"))
                value = xml.text();
            else if (xml.is(u"f"))
                formula = xml.text();
            else if (xml.is(u"is"))
                value = richText(xml);
        }
        if (type == u"inlineStr")
            return {value};
        if (type == u"str")
            return {tidyText(unescaped(value))};
        if (value.isEmpty())
            return formula ? Cell{u'=' + *formula, Cell::Kind::Error} : Cell{};
        return typedCell(type, value, format);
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
            return {value == u"0" ? "FALSE" : "TRUE"};
        if (type == u"d") {
            const std::optional<DateValue> date = readDate(value).value;
            return date ? dateCell(date->time, format.showsTime) : Cell{tidyText(value)};
        }
        const double number = value.toDouble(&ok);
        if (type == u"e" || !ok || !std::isfinite(number))
            return {tidyText(value), Cell::Kind::Error};
        return numberCell(number, format, m_countsFrom1904);
    }

    XlsxPackage m_package;
    QStringList m_strings;
    QList<NumberFormat> m_formats; ///< By style.
    bool m_countsFrom1904 = false;
    qsizetype m_room = kMaxCells;
};

} // namespace

QList<Sheet> readXlsx(const QByteArray& bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace panelplan
