#pragma once

#include "app/render/chart/chart_colors.h"
#include "app/render/chart/gantt_layout.h"
#include "core/explain/critical_path.h"

class QPainter;

namespace panelplan {

/// What is pointed out on top of a plan.
struct GanttMarks {
    std::optional<Minutes> now; ///< A replanned plan's own is shown if this is empty.
    std::optional<Minutes> cursor;
    VisitRef selected;              ///< Its block is followed down the line.
    bool grips = false;             ///< Shows that the selected block can be dragged.
    std::vector<CriticalStep> path; ///< The critical path, or empty.
    std::vector<bool> critical;     ///< With a path: by visit, whether its work lies on it.
};

/// Paints in the painter's font, on the screen and on paper alike. The cost depends on what is visible, not on the size
/// of the plan.
void paintGantt(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors,
                const GanttMarks& marks = {});

/// The whole plan with its legend, as a figure for a report or an image.
void paintGanttFigure(QPainter& painter, const QRectF& rect, const GanttChart& chart, const ChartColors& colors);
/// The height that such a figure wants.
[[nodiscard]] double ganttFigureHeight(const GanttChart& chart, double width, const QFont& font);

} // namespace panelplan
