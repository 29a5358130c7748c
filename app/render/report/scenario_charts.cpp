#include "app/render/report/scenario_charts.h"

#include "app/render/chart/text.h"

#include <QCoreApplication>
#include <QPainter>

namespace panelplan {
namespace {

// In lines of text.
constexpr double kTitleHeight = 1.6;
constexpr double kCompactRowHeight = 1.35;

/// Time off is drawn narrow only if all plans have the same; other calendars meet on the wall clock.
AxisMode commonAxisOf(const QList<VersionFigures>& planned) {
    AxisMode mode = AxisMode::Dates;
    for (const VersionFigures& figures : planned) {
        const auto& calendar = figures.version.plan->project.calendar;
        if (!calendar)
            return AxisMode::Hours;
        if (calendar != planned.front().version.plan->project.calendar)
            mode = AxisMode::FullDays;
    }
    return mode;
}

} // namespace

ScenarioCharts::ScenarioCharts(const QList<VersionFigures>& versions) {
    QList<VersionFigures> planned = versions;
    planned.removeIf([](const VersionFigures& figures) { return !figures.version.plan; });
    const AxisMode mode = commonAxisOf(planned);
    QDateTime first;
    for (const VersionFigures& figures : std::as_const(planned)) {
        const PlanPtr& plan = figures.version.plan;
        const QString title =
            QCoreApplication::translate("Scenarios", "%1: %2").arg(figures.version.name, stateText(figures));
        m_entries.push_back({title, plan, GanttChart(*plan, RowMode::Stations, mode)});
        if (mode == AxisMode::FullDays && (!first.isValid() || plan->calendar->startTime(0) < first))
            first = plan->calendar->startTime(0);
    }
    for (Entry& entry : m_entries) {
        if (first.isValid())
            entry.origin = entry.chart.axis().startOf(0) -
                           static_cast<double>(first.secsTo(entry.plan->calendar->startTime(0))) / 60;
        m_length = std::max(m_length, entry.chart.length() - entry.origin);
    }
}

double ScenarioCharts::height(int index, const QFont& font) const {
    const double axisHeight = GanttLayout::fitted(chart(index), {0, 0, 1000, 1000}, font).axisHeight;
    return axisHeight + lineHeight(font) * (kTitleHeight + kCompactRowHeight * chart(index).rowCount());
}

GanttLayout ScenarioCharts::layout(int index, const QRectF& rect, const QFont& font) const {
    const QRectF body = rect.adjusted(0, kTitleHeight * lineHeight(font), 0, 0);
    GanttLayout layout = GanttLayout::fitted(chart(index), body, font);
    for (const Entry& entry : m_entries)
        layout.labelWidth = std::max(layout.labelWidth, GanttLayout::fitted(entry.chart, body, font).labelWidth);
    const QRectF bars = layout.barsRect();
    layout.rowHeight = bars.height() / std::max(1, chart(index).rowCount());
    layout.scale.left = bars.left();
    layout.scale.origin = m_entries[index].origin;
    layout.scale.pixelsPerUnit = 0.99 * bars.width() / m_length;
    return layout;
}

void ScenarioCharts::paint(QPainter& painter, int index, const QRectF& rect, const ChartColors& colors) const {
    const QFont font = painter.font();
    QFont bold = font;
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(colors.text);
    drawLine(painter, {rect.topLeft(), QSizeF(rect.width(), kTitleHeight * lineHeight(font))}, m_entries[index].title);
    painter.setFont(font);
    paintGantt(painter, chart(index), layout(index, rect, font), colors);
}

} // namespace panelplan
