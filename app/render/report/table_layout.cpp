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

TableLayout::TableLayout(QList<ReportColumn> columns, QList<QStringList> rows, double width, double pageHeight)
    : m_columns(std::move(columns)), m_rows(std::move(rows)), m_font(paperFont(kTableTextSize)),
      m_titleFont(paperFont(kTableTextSize, true)), m_line(lineHeight(m_font)), m_width(width) {
    Ruler measure(m_font);
    std::vector<double> wanted;
    for (const ReportColumn& column : std::as_const(m_columns)) {
        m_titles.append(column.title);
        wanted.push_back(QFontMetricsF(m_titleFont).horizontalAdvance(column.title));
    }
    for (const QStringList& cells : std::as_const(m_rows)) {
        for (int column = 0; column < std::min(cells.size(), m_columns.size()); ++column)
            wanted[column] = std::max(wanted[column], measure(cells[column]));
    }
    for (double& each : wanted)
        each += 2 * kCellPadding + 1;
    const double spare = width - std::accumulate(wanted.begin(), wanted.end(), 0.0);
    m_widths = spare < 0 ? narrowed(wanted, width) : wanted;
    m_gutter = std::max(0.0, spare) / static_cast<double>(wanted.size());

    m_headerLines = lineCount(m_titles, m_titleFont);
    const int mostLines = std::max(1, static_cast<int>((pageHeight - headerHeight()) / m_line) - 1);
    for (const QStringList& cells : std::as_const(m_rows)) {
        bool fits = true;
        for (int column = 0; fits && column < std::min(cells.size(), m_columns.size()); ++column)
            fits = m_widths[column] >= wanted[column] || measure(cells[column]) <= m_widths[column] - 2 * kCellPadding;
        m_lines.push_back(fits ? 1 : std::min(mostLines, lineCount(cells, m_font)));
    }
}

double TableLayout::heightOf(int lines) const {
    return lines * m_line + 2 * kRowPadding;
}

int TableLayout::lineCount(const QStringList& cells, const QFont& font) const {
    qsizetype lines = 1;
    for (int column = 0; column < std::min(cells.size(), m_columns.size()); ++column)
        lines = std::max(lines, wrappedLines(cells[column], font, m_widths[column] - 2 * kCellPadding).size());
    return static_cast<int>(lines);
}

void TableLayout::paintCells(QPainter& painter, QPointF corner, const QStringList& cells, int lines) const {
    for (int column = 0; column < std::min(cells.size(), m_columns.size()); ++column) {
        QRectF rect(corner.x() + kCellPadding, corner.y() + kRowPadding, m_widths[column] - 2 * kCellPadding, m_line);
        const QStringList texts =
            lines == 1 ? QStringList{cells[column]} : wrappedLines(cells[column], painter.font(), rect.width());
        for (const QString& text : texts.mid(0, lines)) {
            drawLine(painter, rect, text, m_columns[column].alignment);
            rect.translate(0, m_line);
        }
        corner.rx() += m_widths[column] + m_gutter;
    }
}

void TableLayout::paint(QPainter& painter, QPointF corner, int first, int end) const {
    const ChartColors colors = ChartColors::paper();
    painter.fillRect(QRectF(corner, QSizeF(m_width, headerHeight())), colors.faded(colors.work, 0.13));
    painter.setFont(m_titleFont);
    paintCells(painter, corner, m_titles, m_headerLines);
    corner.ry() += headerHeight();
    painter.setFont(m_font);
    for (int row = first; row < end; ++row) {
        paintCells(painter, corner, m_rows[row], m_lines[row]);
        corner.ry() += rowHeight(row);
        painter.fillRect(QRectF(corner.x(), corner.y() - 0.5, m_width, 0.5), colors.grid);
    }
}

} // namespace panelplan
