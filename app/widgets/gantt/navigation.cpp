#include "app/widgets/gantt/navigation.h"

namespace panelplan {
namespace {

VisitRef firstVisible(const GanttChart& chart, Interval visible) {
    for (const GanttRow& row : chart.rows()) {
        if (const auto bars = barsWithin(row.bars, visible); !bars.empty())
            return bars.front().visit;
    }
    return {};
}

VisitRef alongRow(const GanttChart& chart, VisitRef from, int key) {
    const std::vector<GanttBar>& bars = chart.rows()[chart.rowOf(from)].bars;
    const Interval span = chart.barOf(from).span;
    const auto candidates = key == Qt::Key_Left || key == Qt::Key_Home ? barsWithin(bars, {0, span.from})
                                                                       : barsWithin(bars, {span.to, INT64_MAX});
    if (candidates.empty())
        return from;
    return key == Qt::Key_Left || key == Qt::Key_End ? candidates.back().visit : candidates.front().visit;
}

VisitRef acrossRows(const GanttChart& chart, VisitRef from, int step) {
    if (chart.rowMode() == RowMode::Stations)
        return {from.block, std::clamp(from.station + step, 0, chart.plan().problem.stationCount() - 1)};
    for (int row = chart.rowOf(from) + step; row >= 0 && row < chart.rowCount(); row += step) {
        if (chart.rowMode() == RowMode::Blocks)
            return {chart.plan().schedule.order[row], from.station};
        const std::vector<GanttBar>& bars = chart.rows()[row].bars;
        const Minutes start = chart.barOf(from).span.from;
        if (!bars.empty())
            return std::ranges::min(bars, {}, [&](const GanttBar& bar) { return std::abs(bar.span.from - start); })
                .visit;
    }
    return from;
}

} // namespace

VisitRef visitAfterKey(const GanttChart& chart, VisitRef from, int key, Interval visible) {
    if (!from.isValid() || chart.rowOf(from) < 0)
        return firstVisible(chart, visible);
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return acrossRows(chart, from, key == Qt::Key_Up ? -1 : 1);
    return alongRow(chart, from, key);
}

} // namespace panelplan
