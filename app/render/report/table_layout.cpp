#include "app/render/report/table_layout.h"

#include "app/render/chart/chart_colors.h"
#include "app/render/chart/text.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

#include <numeric>

namespace panelplan {
namespace {

constexpr int kTableTextSize = 8;
constexpr double kCellPadding = 4;
constexpr double kRowPadding = 2.5;
constexpr int kFormTextSize = 9;
constexpr double kFormRowPadding = 5;
constexpr double kNarrowForm = 600; ///< Up to this width, its text is no larger than other tables'.
constexpr double kRoomToWrite = 50;

/// Adds up the widths of letters, which is many times faster than shaping each cell and, without kerning, as good.
class Ruler {
public:
    explicit Ruler(const QFont& font) : m_metrics(font) {}

    double operator()(const QString& text) {
        double width = 0;
        for (const QChar letter : text) {
            if (letter.isSurrogate())
                return m_metrics.horizontalAdvance(text);
            auto known = m_widths.find(letter);
            if (known == m_widths.end())
                known = m_widths.insert(letter, m_metrics.horizontalAdvance(QString(letter)));
            width += *known;
        }
        return width;
    }

private:
    QFontMetricsF m_metrics;
    QHash<QChar, double> m_widths;
};

/// The widest columns give way until all fit.
std::vector<double> narrowed(std::vector<double> widths, double room) {
    std::vector<double> sorted = widths;
    std::ranges::sort(sorted);
    double limit = 0;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        limit = room / static_cast<double>(sorted.size() - index);
        if (sorted[index] > limit)
            break;
        room -= sorted[index];
    }
    for (double& width : widths)
        width = std::min(width, limit);
    return widths;
}

} // namespace

TableLayout::TableLayout(QList<ReportColumn> columns, QList<ReportRow> rows, double width, double pageHeight)
    : m_columns(std::move(columns)), m_rows(std::move(rows)),
      m_isForm(std::ranges::any_of(m_columns, &ReportColumn::isToFillIn)),
      m_font(paperFont(m_isForm && width > kNarrowForm ? kFormTextSize : kTableTextSize)),
      m_titleFont(paperFont(m_font.pixelSize(), true)), m_line(lineHeight(m_font)),
      m_padding(m_isForm ? kFormRowPadding : kRowPadding), m_width(width) {
    for (const ReportColumn& column : std::as_const(m_columns))
        m_titles.append(column.title);
    const std::vector<double> wanted = wantedWidths();
    const double spare = width - std::accumulate(wanted.begin(), wanted.end(), 0.0);
    m_widths = spare < 0 ? narrowed(wanted, width) : wanted;
    m_gutter = std::max(0.0, spare) / static_cast<double>(wanted.size());

    m_headerLines = lineCount(m_titles, m_titleFont);
    const int mostLines = std::max(1, static_cast<int>((pageHeight - linesHigh(m_headerLines + 2)) / m_line) - 1);
    Ruler measure(m_font);
    for (const auto& [cells, look, struckCells] : std::as_const(m_rows)) {
        bool fits = true;
        for (int column = 0; fits && column < std::min(cells.size(), m_columns.size()); ++column)
            fits = m_widths[column] >= wanted[column] || measure(cells[column]) <= m_widths[column] - 2 * kCellPadding;
        m_lines.push_back(fits || look == ReportRow::Look::Group ? 1 : std::min(mostLines, lineCount(cells, m_font)));
    }
}

std::vector<double> TableLayout::wantedWidths() const {
    std::vector<double> wanted;
    for (const ReportColumn& column : m_columns)
        wanted.push_back(column.isToFillIn ? kRoomToWrite : QFontMetricsF(m_titleFont).horizontalAdvance(column.title));
    Ruler measure(m_font);
    for (int row = 0; row < m_rows.size(); ++row) {
        const QStringList& cells = m_rows[row].cells;
        for (int column = 0; !isGroup(row) && column < std::min(cells.size(), m_columns.size()); ++column)
            wanted[column] = std::max(wanted[column], measure(cells[column]));
    }
    for (double& each : wanted)
        each += 2 * kCellPadding + 1;
    return wanted;
}

double TableLayout::rowHeight(int row) const {
    return isGroup(row) ? m_line + 2 * kFormRowPadding : linesHigh(m_lines[row]);
}

int TableLayout::groupAbove(int first) const {
    if (first >= m_rows.size() || !isGroup(0) || isGroup(first))
        return -1;
    while (!isGroup(first))
        --first;
    return first;
}

double TableLayout::heightOf(int first, int end) const {
    const int group = groupAbove(first);
    double height = linesHigh(m_headerLines) + (group < 0 ? 0 : rowHeight(group));
    for (int row = first; row < end; ++row)
        height += rowHeight(row);
    return height;
}

int TableLayout::endFitting(int first, double room) const {
    int end = first;
    double height = heightOf(first, first);
    for (int row = first; row < m_rows.size(); ++row) {
        height += rowHeight(row);
        if (height > room && end > first)
            break;
        if (!isGroup(row) || row + 1 == m_rows.size())
            end = row + 1;
    }
    return end;
}

int TableLayout::lineCount(const QStringList& cells, const QFont& font) const {
    qsizetype lines = 1;
    for (int column = 0; column < std::min(cells.size(), m_columns.size()); ++column)
        lines = std::max(lines, wrappedLines(cells[column], font, m_widths[column] - 2 * kCellPadding).size());
    return static_cast<int>(lines);
}

void TableLayout::paintCells(QPainter& painter, QPointF corner, const ReportRow& row, int lines) const {
    const ChartColors colors = ChartColors::paper();
    for (int column = 0; column < m_columns.size(); ++column) {
        painter.setPen(column < row.struckCells ? colors.faintText : colors.text);
        if (m_columns[column].isToFillIn)
            painter.fillRect(QRectF(corner, QSizeF(0.5, linesHigh(lines))), colors.faintText);
        QRectF rect(corner.x() + kCellPadding, corner.y() + m_padding, m_widths[column] - 2 * kCellPadding, m_line);
        if (m_columns[column].isToFillIn)
            rect.translate(m_gutter / 2, 0);
        const QString cell = row.cells.value(column);
        const QStringList texts = lines == 1 ? QStringList{cell} : wrappedLines(cell, painter.font(), rect.width());
        for (const QString& text : texts.mid(0, lines)) {
            drawLine(painter, rect, text, m_columns[column].alignment);
            rect.translate(0, m_line);
        }
        const double step = m_widths[column] + m_gutter;
        if (column < row.struckCells)
            painter.fillRect(QRectF(corner.x(), corner.y() + m_padding + m_line / 2, step, 0.5), colors.faintText);
        corner.rx() += step;
    }
}

void TableLayout::paintRow(QPainter& painter, QPointF& corner, int row) const {
    const ChartColors colors = ChartColors::paper();
    const QRectF rect(corner, QSizeF(m_width, rowHeight(row)));
    painter.setPen(colors.text);
    painter.setFont(isGroup(row) ? m_titleFont : m_font);
    if (m_rows[row].look == ReportRow::Look::Marked) {
        painter.fillRect(rect.adjusted(0, 1, 0, 0), colors.faded(colors.text, 0.08));
        painter.fillRect(QRectF(corner, QSizeF(2, rect.height())), colors.text);
    }
    if (isGroup(row))
        drawLine(painter, rect.adjusted(kCellPadding, kFormRowPadding, 0, 0), m_rows[row].cells.value(0));
    else
        paintCells(painter, corner, m_rows[row], m_lines[row]);
    const double rule = isGroup(row) ? 1 : 0.5;
    painter.fillRect(QRectF(rect.left(), rect.bottom() - rule, m_width, rule),
                     m_isForm ? colors.faintText : colors.grid);
    corner = rect.bottomLeft();
}

void TableLayout::paint(QPainter& painter, QPointF corner, int first, int end) const {
    const ChartColors colors = ChartColors::paper();
    painter.fillRect(QRectF(corner, QSizeF(m_width, linesHigh(m_headerLines))), colors.faded(colors.work, 0.13));
    painter.setFont(m_titleFont);
    paintCells(painter, corner, {m_titles}, m_headerLines);
    corner.ry() += linesHigh(m_headerLines);
    if (const int group = groupAbove(first); group >= 0)
        paintRow(painter, corner, group);
    for (int row = first; row < end; ++row)
        paintRow(painter, corner, row);
}

} // namespace panelplan
