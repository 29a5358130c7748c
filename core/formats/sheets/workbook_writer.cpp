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
    QTemporaryDir folder;
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book{nullptr, &workbook_close};
    lxw_format* header = nullptr;
    lxw_format* text = nullptr;
    lxw_format* hours = nullptr;
    lxw_format* date = nullptr;

    lxw_worksheet* sheet = nullptr;
    QList<Column> columns;
    QList<double> widths;
    lxw_row_t row = 0;

    [[nodiscard]] QString path() const { return folder.filePath("workbook.xlsx"); }

    [[nodiscard]] lxw_format* addFormat(const char* code) const {
        lxw_format* format = workbook_add_format(book.get());
        format_set_num_format(format, code);
        return format;
    }

    [[nodiscard]] lxw_format* formatOf(Style style) const {
        return style == Style::Text ? text : style == Style::Hours ? hours : nullptr;
    }

    void endSheet() {
        if (!sheet)
            return;
        for (int column = 0; column < columns.size(); ++column) {
            const double width = std::clamp(widths[column] + 2, 9.0, 48.0);
            require(worksheet_set_column(sheet, column, column, width, formatOf(columns[column].style)));
        }
        require(worksheet_autofilter(sheet, 0, 0, row, columns.size() - 1));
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
    state.text = state.addFormat("@");
    state.hours = state.addFormat("0.00");
    state.date = state.addFormat("yyyy-mm-dd hh:mm");
    state.header = state.addFormat("@");
    format_set_bold(state.header);
    format_set_bg_color(state.header, 0xDCE6F1);
    format_set_bottom(state.header, LXW_BORDER_THIN);
    format_set_align(state.header, LXW_ALIGN_VERTICAL_CENTER);
}

WorkbookWriter::~WorkbookWriter() = default;

void WorkbookWriter::addSheet(const QString& name, const QList<Column>& columns) {
    constexpr double kFilterButton = 2;
    State& state = *m_state;
    state.endSheet();
    state.sheet = workbook_add_worksheet(state.book.get(), name.toUtf8().constData());
    if (!state.sheet)
        throw scratchFailure();
    state.columns = columns;
    state.widths.clear();
    state.row = 0;
    require(worksheet_set_row(state.sheet, 0, 22, nullptr));
    for (int column = 0; column < columns.size(); ++column) {
        const QString& title = columns[column].title;
        require(worksheet_write_string(state.sheet, 0, column, storedText(title).constData(), state.header));
        state.widths.append(
            std::max(widthOf(title) + kFilterButton, columns[column].style == Style::Date ? 16.0 : 0.0));
    }
    worksheet_freeze_panes(state.sheet, 1, 1);
    worksheet_set_landscape(state.sheet);
    worksheet_fit_to_pages(state.sheet, 1, 0);
    require(worksheet_repeat_rows(state.sheet, 0, 0));
}

void WorkbookWriter::addRow(const QList<Value>& values) {
    State& state = *m_state;
    ++state.row;
    for (int column = 0; column < values.size(); ++column) {
        if (const auto* text = std::get_if<QString>(&values[column]); text && !text->isEmpty()) {
            require(worksheet_write_string(state.sheet, state.row, column, storedText(*text).constData(), state.text));
            state.widths[column] = std::max(state.widths[column], widthOf(*text));
        } else if (const auto* number = std::get_if<double>(&values[column])) {
            lxw_format* format = state.columns[column].style == Style::Hours ? state.hours : nullptr;
            require(worksheet_write_number(state.sheet, state.row, column, *number, format));
        } else if (const auto* time = std::get_if<QDateTime>(&values[column])) {
            require(worksheet_write_number(state.sheet, state.row, column, serialOfTime(*time), state.date));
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
