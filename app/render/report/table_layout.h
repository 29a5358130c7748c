#pragma once

#include "app/render/report/report.h"

#include <QFont>

namespace panelplan {

/// The column widths and row heights of a report's table.
class TableLayout {
public:
    /// A row that would not fit a page of this height loses its last lines.
    TableLayout(QList<ReportColumn> columns, QList<QStringList> rows, double width, double pageHeight);

    [[nodiscard]] double headerHeight() const { return heightOf(m_headerLines); }
    [[nodiscard]] double rowHeight(int row) const { return heightOf(m_lines[row]); }
    /// The titles and the rows from `first` to before `end`.
    void paint(QPainter& painter, QPointF corner, int first, int end) const;

private:
    [[nodiscard]] double heightOf(int lines) const;
    [[nodiscard]] int lineCount(const QStringList& cells, const QFont& font) const;
    void paintCells(QPainter& painter, QPointF corner, const QStringList& cells, int lines) const;

    QList<ReportColumn> m_columns;
    QStringList m_titles;
    QList<QStringList> m_rows;
    QFont m_font;
    QFont m_titleFont;
    double m_line;
    double m_width;
    std::vector<double> m_widths; ///< With their padding.
    double m_gutter = 0;          ///< Each column's share of the spare room.
    int m_headerLines = 1;
    std::vector<int> m_lines;
};

} // namespace panelplan
