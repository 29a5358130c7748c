#pragma once

#include "app/render/report/report.h"

#include <QFont>

namespace panelplan {

/// The column widths and row heights of a report's table. Ranges of rows go from `first` to before `end`.
class TableLayout {
public:
    /// A row that would not fit a page of this height loses its last lines.
    TableLayout(QList<ReportColumn> columns, QList<ReportRow> rows, double width, double pageHeight);

    /// Of the rows with the titles above them.
    [[nodiscard]] double heightOf(int first, int end) const;
    /// Where the rows that fit this room end. There is at least one, and a group's heading is never the last.
    [[nodiscard]] int endFitting(int first, double room) const;
    void paint(QPainter& painter, QPointF corner, int first, int end) const;

private:
    [[nodiscard]] std::vector<double> wantedWidths() const;
    [[nodiscard]] bool isGroup(int row) const { return m_rows[row].look == ReportRow::Look::Group; }
    /// The heading to repeat above a page's first row, or -1.
    [[nodiscard]] int groupAbove(int first) const;
    [[nodiscard]] double linesHigh(int lines) const { return lines * m_line + 2 * m_padding; }
    [[nodiscard]] double rowHeight(int row) const;
    [[nodiscard]] int lineCount(const QStringList& cells, const QFont& font) const;
    void paintRow(QPainter& painter, QPointF& corner, int row) const;
    void paintCells(QPainter& painter, QPointF corner, const ReportRow& row, int lines) const;

    QList<ReportColumn> m_columns;
    QStringList m_titles;
    QList<ReportRow> m_rows;
    bool m_isForm; ///< It is written on.
    QFont m_font;
    QFont m_titleFont;
    double m_line;
    double m_padding; ///< Above and below a row's text.
    double m_width;
    std::vector<double> m_widths; ///< With their padding.
    double m_gutter = 0;          ///< Each column's share of the spare room.
    int m_headerLines = 1;
    std::vector<int> m_lines;
};

} // namespace panelplan
