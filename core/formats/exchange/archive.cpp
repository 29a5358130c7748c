#include "core/formats/exchange/archive.h"

#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/exchange/archive_rows.h"
#include "core/formats/sheets/csv.h"
#include "core/formats/sheets/sheets.h"
#include "core/formats/sheets/xlsx_package.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

/// An archive as it was found, and the rows and columns that go behind it.
class ArchiveFile {
    Q_DECLARE_TR_FUNCTIONS(Archive)
    using Value = WorkbookWriter::Value;

public:
    explicit ArchiveFile(const QString& path) : m_isWorkbook(path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        if (!m_isWorkbook && !path.endsWith(".csv", Qt::CaseInsensitive))
            throw errorInFile(path, Error(tr("The name of an archive must end in .csv or .xlsx.")));
        if (QFileInfo(path).size() == 0)
            return;
        m_bytes = readFile(path);
        m_file = parseSheets(m_bytes, QDir::toNativeSeparators(path));
        namingFile(path, [this] { takeSheet(); });
    }

    void add(const ArchiveRows& added) {
        QList<qsizetype> columns;
        for (const QString& title : added.titles) {
            if (columnTitled(title) < 0)
                m_titles << title;
            columns << columnTitled(title);
        }
        const qsizetype block = columnTitled("block");
        const qsizetype station = columnTitled("station");
        QHash<std::pair<QString, QString>, const SheetRow*> latest;
        for (const SheetRow& row : std::as_const(m_sheet.rows))
            latest.insert({row.at(block).text, row.at(station).text}, &row);
        for (const QList<Value>& values : added.rows) {
            QList<Value> row(m_titles.size());
            for (qsizetype index = 0; index < values.size(); ++index)
                row[columns[index]] = values[index];
            const SheetRow* old =
                latest.value({tidyText(std::get<QString>(row[block])), tidyText(std::get<QString>(row[station]))});
            if (!old || !tellsTheSame(*old, row))
                m_added << row;
        }
    }

    [[nodiscard]] bool needsWriting() const { return m_bytes.isEmpty() || !m_added.isEmpty(); }
    [[nodiscard]] const QByteArray& oldBytes() const { return m_bytes; }
    [[nodiscard]] QByteArray newBytes() const { return m_isWorkbook ? workbook(m_titles, m_added) : csv(); }

    /// Any encoding but Unicode's is a guess, and of a workbook only the values are read.
    [[nodiscard]] bool mayLoseSomething() const {
        if (m_bytes.isEmpty())
            return false;
        if (!m_isWorkbook)
            return m_file.damagedText || !m_file.encoding.startsWith("UTF", Qt::CaseInsensitive);
        return !XlsxPackage(m_bytes).hasContentOf(XlsxPackage(workbook(m_titles.first(m_oldWidth), {})));
    }

private:
    void takeSheet() {
        QList<Sheet> sheets = m_file.sheets;
        sheets.removeIf([](const Sheet& sheet) { return sheet.rows.isEmpty(); });
        if (sheets.isEmpty() || m_isWorkbook != m_file.separator.isNull())
            throw noArchive();
        const auto isArchive = [](const Sheet& sheet) {
            return std::ranges::all_of(QStringList{"block", "station", "worked_h"}, [&](const QString& title) {
                return std::ranges::any_of(sheet.rows.first().cells,
                                           [&](const Cell& cell) { return matchKey(cell.text) == title; });
            });
        };
        if (std::ranges::none_of(sheets, isArchive))
            throw noArchive();
        if (sheets.size() > 1) {
            throw Error(tr("The workbook has other sheets beside the archive, and adding to it would damage them. Move "
                           "them to a workbook of their own, or choose a new file."));
        }
        m_sheet = sheets.first();
        if (m_sheet.tooLarge)
            throw Error(tr("The archive is full. Choose a new file."));
        for (const SheetRow& row : std::as_const(m_sheet.rows))
            m_oldWidth = std::max(m_oldWidth, row.cells.size());
        m_header = m_sheet.rows.takeFirst();
        for (qsizetype column = 0; column < m_oldWidth; ++column)
            m_titles << m_header.at(column).text;
    }

    static Error noArchive() {
        return Error(
            tr("This file is not an archive of finished blocks, so it is left as it is. Choose another file."));
    }

    [[nodiscard]] qsizetype columnTitled(const QString& title) const {
        const ArchiveColumn* own = archiveColumnTitled(title);
        const auto found = std::ranges::find_if(m_titles, [&](const QString& other) {
            return own ? archiveColumnTitled(other) == own : tidyText(other) == tidyText(title);
        });
        return found == m_titles.end() ? -1 : found - m_titles.begin();
    }

    /// A spreadsheet may have saved the cell in its own way.
    static bool holds(const Cell& cell, const Value& value) {
        if (const auto* time = std::get_if<QDateTime>(&value)) {
            return std::ranges::any_of(std::array{DateOrder::DayFirst, DateOrder::MonthFirst}, [&](DateOrder order) {
                return readDate(cell.text, {.dateOrder = order}).value.value_or(DateValue()).time == *time;
            });
        }
        if (const auto* number = std::get_if<double>(&value))
            return std::abs(QString(cell.text).replace(u',', u'.').toDouble() - *number) < toHours(1) / 2;
        const auto* text = std::get_if<QString>(&value);
        return !text || cell.text == tidyText(*text);
    }

    [[nodiscard]] bool tellsTheSame(const SheetRow& old, const QList<Value>& row) const {
        for (qsizetype column = 0; column < m_oldWidth; ++column) {
            const ArchiveColumn* own = archiveColumnTitled(m_titles[column]);
            if (own && own->tellsWhatHappened && !holds(old.at(column), row[column]))
                return false;
        }
        return true;
    }

    static Value valueIn(const Cell& cell) {
        if (cell.kind == Cell::Kind::Number || cell.kind == Cell::Kind::Percent)
            return cell.number;
        return cell.kind == Cell::Kind::Date ? Value(parseWallTime(cell.text)) : Value(cell.text);
    }

    [[nodiscard]] QByteArray workbook(const QStringList& titles, const QList<QList<Value>>& added) const {
        QList<WorkbookWriter::Column> columns;
        for (const QString& title : titles) {
            const ArchiveColumn* own = archiveColumnTitled(title);
            columns.append({title, own ? own->style : WorkbookWriter::Style::Number});
        }
        WorkbookWriter writer;
        writer.addSheet(m_sheet.name.isEmpty() ? tr("Archive") : m_sheet.name, columns);
        for (const SheetRow& row : m_sheet.rows) {
            QList<Value> values;
            for (const Cell& cell : row.cells)
                values << valueIn(cell);
            writer.addRow(values);
        }
        for (const QList<Value>& row : added)
            writer.addRow(row);
        return writer.finish();
    }

    static QString csvCell(const Value& value, QChar decimalMark) {
        if (const auto* time = std::get_if<QDateTime>(&value))
            return wallTimeText(*time).replace(u'T', u' ');
        if (const auto* number = std::get_if<double>(&value))
            return QString::number(*number, 'g', QLocale::FloatingPointShortest).replace(u'.', decimalMark);
        const auto* text = std::get_if<QString>(&value);
        return text ? guardFormula(*text) : QString();
    }

    /// The old rows are split anew, since a sheet's cells are tidied.
    [[nodiscard]] QByteArray csv() const {
        const QChar separator = m_bytes.isEmpty() ? u',' : m_file.separator;
        const QString text = m_bytes.isEmpty() ? QString() : decodeText(m_bytes, m_file.encoding).text;
        QList<QStringList> rows;
        for (CsvReader reader(text, separator); !reader.atEnd();)
            rows << reader.readRow();
        const qsizetype hintRows = text.left(5).contains("sep=", Qt::CaseInsensitive) ? 1 : 0;
        const qsizetype header = std::max(0, m_header.number - 1) + hintRows;
        rows.resize(std::max(rows.size(), header + 1));
        rows[header].resize(m_oldWidth);
        for (const QString& title : m_titles.mid(m_oldWidth))
            rows[header] << guardFormula(title);
        QString lines;
        for (const QStringList& row : rows.mid(0, hintRows))
            lines += row.join(separator) + "\r\n";
        for (QStringList& row : rows.mid(hintRows)) {
            row.resize(std::max(row.size(), m_titles.size()));
            lines += csvLine(row, separator);
        }
        const DecimalMark shown = conventionsShownBy(m_file, m_sheet.rows.mid(0, kRowsThatShowTheMark)).decimalMark;
        const bool hasComma = shown == DecimalMark::Comma || (shown == DecimalMark::Unknown && separator == u';');
        for (const QList<Value>& row : m_added) {
            QStringList cells;
            for (const Value& value : row)
                cells << csvCell(value, hasComma ? u',' : u'.');
            lines += csvLine(cells, separator);
        }
        return csvBytes(lines);
    }

    static constexpr int kRowsThatShowTheMark = 200;

    bool m_isWorkbook;
    QByteArray m_bytes; ///< Empty for a new archive.
    SheetFile m_file;
    SheetRow m_header;
    Sheet m_sheet;            ///< Without the header.
    qsizetype m_oldWidth = 0; ///< Of the widest row, so that no new column lands on cells without a title.
    QStringList m_titles;
    QList<QList<Value>> m_added;
};

QString freeCopyPath(const QString& path) {
    const QFileInfo file(path);
    for (int number = 1;; ++number) {
        const QString copy =
            file.dir().filePath(file.completeBaseName() + "-copy" + QString::number(number) + u'.' + file.suffix());
        if (!QFileInfo::exists(copy))
            return copy;
    }
}

} // namespace

QString addToArchive(const QString& path, const Closing& closing) {
    ArchiveFile archive(path);
    archive.add(archiveRowsOf(closing));
    if (!archive.needsWriting())
        return {};
    requireWritable(path);
    const QByteArray bytes = namingFile(path, [&] { return archive.newBytes(); });
    const QString copy = namingFile(path, [&] { return archive.mayLoseSomething(); }) ? freeCopyPath(path) : QString();
    if (!copy.isEmpty()) {
        writeFile(copy, archive.oldBytes());
        QFile::setPermissions(copy, QFile::permissions(path));
    }
    writeFile(path, bytes);
    return copy;
}

QString usualArchivePath(const QString& projectPath) {
    const QFileInfo project(projectPath);
    return QDir::cleanPath(project.dir().filePath(project.completeBaseName() + "-archive.csv"));
}

} // namespace panelplan
