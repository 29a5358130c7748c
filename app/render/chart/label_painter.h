#pragma once

#include "app/render/chart/gantt_layout.h"

#include <QFont>

class QPainter;

namespace panelplan {

/// Writes into the bars of a Gantt chart as much as fits, and keeps lines that come later out of that text.
class LabelPainter {
public:
    LabelPainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout);

    void paint(QRectF bar, VisitRef visit, const QColor& color);
    /// Draws level and upright lines in the painter's pen, with gaps where they would cross a label.
    void drawAround(const QList<QLineF>& lines) const;

private:
    void paintNarrow(const QRectF& bar, const QString& id, const QString& shortId);
    /// In the middle of the bar, if all fit.
    bool write(const QRectF& bar, const QStringList& lines, bool softensSecond = false);
    bool writeUpright(const QRectF& bar, const QString& text);

    QPainter& m_painter;
    const GanttChart& m_chart;
    const Plan& m_plan;
    const GanttLayout& m_layout;
    QFont m_smallFont;
    double m_line;
    bool m_namesFit; ///< Whether the second lines of the bars hold names rather than ids.
    std::vector<QRectF> m_written;
};

} // namespace panelplan
