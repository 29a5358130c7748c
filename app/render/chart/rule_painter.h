#pragma once

#include "app/render/chart/gantt_painter.h"

namespace panelplan {

/// Paints what shifts, waiting places and the yard's rules add to a Gantt chart's rows. The caller clips to the bars'
/// area.
class RulePainter {
public:
    RulePainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors);

    void paintBehindBars(int row);
    void paintBreaches(int row);

private:
    void paintOffShift(int row, const Shifts& shifts);
    void paintQueue(int row);
    void paintDays(int row);

    QPainter& m_painter;
    const GanttChart& m_chart;
    const GanttLayout& m_layout;
    const ChartColors& m_colors;
    double m_line;
    Interval m_visible;
};

} // namespace panelplan
