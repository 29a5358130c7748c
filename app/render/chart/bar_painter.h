#pragma once

#include "app/render/chart/gantt_painter.h"
#include "app/render/chart/label_painter.h"

namespace panelplan {

/// Paints what lies in a Gantt chart's rows. The caller clips to the bars' area.
class BarPainter {
public:
    BarPainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors,
               const GanttMarks& marks);

    void paintRow(int row);
    /// Joins the critical bars, and shows the waits between them.
    void paintCriticalPath();
    /// The selected block's way down the line, over everything else.
    void paintSelection();
    [[nodiscard]] const LabelPainter& labels() const { return m_labels; }

private:
    [[nodiscard]] QRectF workRect(int row, Interval span) const;
    [[nodiscard]] bool isCritical(VisitRef visit) const;
    [[nodiscard]] bool isDimmed(VisitRef visit) const;
    void forEachVisible(std::span<const GanttBar> bars, const std::function<void(const GanttBar&)>& paint) const;
    void paintClosed(int row);
    void paintWaits(int row, VisitRef visit);
    void paintBar(int row, VisitRef visit);
    void paintWork(QRectF rect, VisitRef visit, const QColor& color);
    void paintBadges(const QRectF& rect, VisitRef visit);
    void paintGrip(const QRectF& rect);
    void paintDueDates(int row);

    QPainter& m_painter;
    const GanttChart& m_chart;
    const Plan& m_plan;
    const GanttLayout& m_layout;
    const ChartColors& m_colors;
    const GanttMarks& m_marks;
    LabelPainter m_labels;
    double m_line;
    Interval m_visible;
    Minutes m_finest; ///< The shortest time that can be made out.
};

} // namespace panelplan
