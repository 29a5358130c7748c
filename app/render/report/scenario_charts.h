#pragma once

#include "app/render/chart/gantt_painter.h"
#include "core/whatif/scenario_comparison.h"

namespace panelplan {

/// The Gantt charts of all versions that have a plan, to be stacked on one time axis.
class ScenarioCharts {
public:
    explicit ScenarioCharts(const QList<VersionFigures>& versions = {});

    [[nodiscard]] int count() const { return static_cast<int>(m_entries.size()); }
    [[nodiscard]] const GanttChart& chart(int index) const { return m_entries[index].chart; }
    /// Of one chart with its title.
    [[nodiscard]] double height(int index, const QFont& font) const;
    /// Rectangles with the same left edge and width give the same x for the same time.
    [[nodiscard]] GanttLayout layout(int index, const QRectF& rect, const QFont& font) const;
    void paint(QPainter& painter, int index, const QRectF& rect, const ChartColors& colors) const;

private:
    struct Entry {
        QString title;
        PlanPtr plan;
        GanttChart chart;
        double origin = 0; ///< Where the common axis begins on the chart's own.
    };

    std::vector<Entry> m_entries;
    double m_length = 1;
};

} // namespace panelplan
