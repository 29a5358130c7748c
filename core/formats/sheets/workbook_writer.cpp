#include "core/formats/sheets/workbook_writer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/sheets/cell_values.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>
#include <zip.h>

#include <algorithm>
#include <clocale>
#include <map>

namespace panelplan {
namespace {

Error scratchFailure() {
    return Error(
        QCoreApplication::translate("Workbook", "The workbook could not be put together in %1. Is the disk full?")
            .arg(QDir::toNativeSeparators(QDir::tempPath())));
}

void require(lxw_error status) {
    if (status == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        throw Error(QCoreApplication::translate("Workbook", "A text is longer than the 32,767 characters of a cell."));
    if (status != LXW_NO_ERROR)
        throw scratchFailure();
}

/// Readers take _x0041_ for an A, so such text is escaped. The library does that only for control characters.
QByteArray storedText(QString text) {
    static const QRegularExpression lookalike("_(?=x[0-9A-Fa-f]{4}_)");
    text.removeIf([](QChar c) { return c.isNull() || c.unicode() >= 0xFFFE; });
    return text.replace(lookalike, "_x005F_").toUtf8();
}

double widthOf(const QString& text) {
    return static_cast<double>(text.size() +
                               std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80; }));
}

/// At most 31 letters, without those that Excel forbids, and unlike the names that are taken.
QString sheetNameFor(QString wish, const QStringList& taken) {
    constexpr qsizetype kLongest = 31;
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\p{C}])");
    wish = wish.replace(forbidden, " ").simplified();
    for (int number = 1;; ++number) {
        const QString suffix = number == 1 ? QString() : QString(" (%1)").arg(number);
        QString name = wish.left(kLongest - suffix.size());
        if (!name.isEmpty() && name.back().isHighSurrogate())
            name.chop(1);
        name = (name + suffix).trimmed();
        if (!name.isEmpty() && !taken.contains(name, Qt::CaseInsensitive) && name.toLower() != u"history")
            return name;
    }
}

/// Whether an XML file of the archive ends by closing the element that it begins with.
bool isWhole(zip_t* archive, zip_uint64_t index) {
    static const QRegularExpression root(R"(<([\w:]+))");
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive, index, 0), &zip_fclose);
    QByteArray chunk(1 << 16, 0);
    QByteArray head;
    QByteArray tail;
    zip_int64_t count = 0;
    while (file && (count = zip_fread(file.get(), chunk.data(), chunk.size())) > 0) {
        tail = tail.right(64) + chunk.first(count);
        if (head.isEmpty())
            head = tail.left(256);
    }
    return count == 0 && tail.trimmed().endsWith("</" + root.match(QString::fromUtf8(head)).captured(1).toUtf8() + '>');
}

/// The library does not notice when a full disk cuts its scratch files.
void requireWhole(const QString& path) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr), &zip_discard);
    if (!archive)
        throw scratchFailure();
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
        if (!isWhole(archive.get(), index))
            throw scratchFailure();
    }
}

} // namespace

struct WorkbookWriter::State {
    struct CellLook {
        Style style = Style::Number;
        bool isToFillIn = false;
        bool opensGroup = false;
        bool isMarked = false;
        bool isStruck = false;
        auto operator<=>(const CellLook&) const = default;
    };

    QTemporaryDir folder;
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book{nullptr, &workbook_close};
    lxw_format* header = nullptr;
    lxw_format* title = nullptr;
    std::map<CellLook, lxw_format*> formats;
    QStringList sheetNames;

    lxw_worksheet* sheet = nullptr;
    QList<Column> columns;
    QList<double> widths;
    lxw_row_t headerRow = 0;
    lxw_row_t row = 0;

    [[nodiscard]] QString path() const { return folder.filePath("workbook.xlsx"); }

    [[nodiscard]] lxw_format* addFormat(const char* code) const {
        lxw_format* format = workbook_add_format(book.get());
        format_set_num_format(format, code);
        return format;
    }

    lxw_format* formatOf(const CellLook& look) {
        constexpr std::array kCodes{"@", "General", "0.00", "yyyy-mm-dd hh:mm", "ddd yyyy-mm-dd", "hh:mm"};
        lxw_format*& format = formats[look];
        if (format || look == CellLook())
            return format;
        format = addFormat(kCodes[static_cast<std::size_t>(look.style)]);
        if (look.isToFillIn || look.isMarked)
            format_set_bg_color(format, look.isToFillIn ? 0xFFFBE6 : 0xE7E6E6);
        if (look.isToFillIn)
            format_set_border(format, LXW_BORDER_THIN);
        if (look.opensGroup)
            format_set_top(format, LXW_BORDER_MEDIUM);
        if (look.isStruck)
            format_set_font_strikeout(format);
        if (look.style == Style::Day || look.style == Style::Clock)
            format_set_align(format, LXW_ALIGN_LEFT);
        return format;
    }

    void endSheet() {
        if (!sheet)
            return;
        for (int column = 0; column < columns.size(); ++column) {
            const double width = std::clamp(widths[column] + 2, 9.0, 48.0);
            const Style style = columns[column].style;
            require(worksheet_set_column(sheet, column, column, width,
                                         formatOf({style < Style::Date ? style : Style::Number})));
        }
        require(worksheet_autofilter(sheet, headerRow, 0, row, columns.size() - 1));
    }
};

WorkbookWriter::WorkbookWriter() : m_state(std::make_unique<State>()) {
    // The library prints numbers with the C locale's decimal mark, which Qt sets to the user's.
    if (*std::localeconv()->decimal_point != '.')
        std::setlocale(LC_NUMERIC, "C");
    State& state = *m_state;
    QByteArray folder = QFile::encodeName(state.folder.path());
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = folder.data()};
    if (state.folder.isValid())
        state.book.reset(workbook_new_opt(QFile::encodeName(state.path()).constData(), &options));
    if (!state.book)
        throw scratchFailure();
    state.title = state.addFormat("@");
    format_set_bold(state.title);
    format_set_font_size(state.title, 14);
    state.header = state.addFormat("@");
    format_set_bold(state.header);
    format_set_bg_color(state.header, 0xDCE6F1);
    format_set_bottom(state.header, LXW_BORDER_THIN);
    format_set_align(state.header, LXW_ALIGN_VERTICAL_CENTER);
}

WorkbookWriter::~WorkbookWriter() = default;

void WorkbookWriter::addSheet(const QString& name, const QList<Column>& columns, const QStringList& titles) {
    constexpr double kFilterButton = 2;
    State& state = *m_state;
    state.endSheet();
    state.sheetNames << sheetNameFor(name, state.sheetNames);
    state.sheet = workbook_add_worksheet(state.book.get(), state.sheetNames.last().toUtf8().constData());
    if (!state.sheet)
        throw scratchFailure();
    state.columns = columns;
    state.widths.clear();
    state.row = 0;
    for (const QString& text : titles) {
        lxw_format* format = state.row == 0 ? state.title : nullptr;
        require(worksheet_write_string(state.sheet, state.row++, 0, storedText(text).constData(), format));
    }
    state.headerRow = state.row;
    require(worksheet_set_row(state.sheet, state.row, 22, nullptr));
    for (int column = 0; column < columns.size(); ++column) {
        const auto& [title, style, isToFillIn] = columns[column];
        require(worksheet_write_string(state.sheet, state.row, column, storedText(title).constData(), state.header));
        const bool isWide = style == Style::Date || style == Style::Day;
        state.widths.append(std::max(widthOf(title) + kFilterButton, isWide ? 16.0 : 0.0));
    }
    worksheet_freeze_panes(state.sheet, state.row + 1, titles.isEmpty() ? 1 : 0);
    worksheet_set_landscape(state.sheet);
    worksheet_fit_to_pages(state.sheet, 1, 0);
    require(worksheet_repeat_rows(state.sheet, 0, state.row));
}

void WorkbookWriter::addRow(const QList<Value>& values) {
    addRow(values, {});
}

void WorkbookWriter::addRow(const QList<Value>& values, const RowLook& look) {
    State& state = *m_state;
    ++state.row;
    for (int column = 0; column < values.size(); ++column) {
        const Style style = state.columns[column].style;
        const bool isToFillIn = state.columns[column].isToFillIn;
        const auto format = [&](Style shown) {
            return state.formatOf({shown, isToFillIn, look.opensGroup, look.isMarked, column < look.struckCells});
        };
        if (const auto* text = std::get_if<QString>(&values[column]); text && !text->isEmpty()) {
            require(worksheet_write_string(state.sheet, state.row, column, storedText(*text).constData(),
                                           format(Style::Text)));
            state.widths[column] = std::max(state.widths[column], widthOf(*text));
        } else if (const auto* number = std::get_if<double>(&values[column])) {
            require(worksheet_write_number(state.sheet, state.row, column, *number,
                                           format(style == Style::Hours ? style : Style::Number)));
        } else if (const auto* time = std::get_if<QDateTime>(&values[column])) {
            require(worksheet_write_number(state.sheet, state.row, column, serialOfTime(*time),
                                           format(std::max(style, Style::Date))));
        } else if (isToFillIn || look.opensGroup || look.isMarked) {
            require(worksheet_write_blank(state.sheet, state.row, column, format(style)));
        }
    }
}

QByteArray WorkbookWriter::finish() {
    m_state->endSheet();
    require(workbook_close(m_state->book.release()));
    requireWhole(m_state->path());
    return readFile(m_state->path());
}

} // namespace panelplan
