#include "app/render/chart/buffer_painter.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/readable_scale.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"
#include "core/replan/periods.h"

#include <QCoreApplication>
#include <QPainter>

namespace panelplan {
namespace {

/// More would crowd out the chart; their call-off lists tell the same.
constexpr int kMostPrintedBuffers = 6;

/// What all tiles of the chart share.
struct ChartSheets {
    GanttChart chart;
    Legend legend;
    QFont font;
    std::vector<BufferHistory> buffers;

    [[nodiscard]] double bufferHeight() const { return 2.6 * lineHeight(font); }
    /// Of the buffers and the legend.
    [[nodiscard]] double footHeight(double width) const {
        return static_cast<double>(buffers.size()) * bufferHeight() + 0.6 * lineHeight(font) +
               legend.height(width, font);
    }

    void paint(QPainter& painter, const QRectF& rect, GanttLayout layout) const {
        const ChartColors colors = ChartColors::paper();
        layout.rect = rect.adjusted(0, 0, 0, -footHeight(rect.width()));
        layout.scale.left = layout.barsRect().left();
        painter.setFont(font);
        paintGantt(painter, chart, layout, colors);
        QRectF row(rect.left(), layout.rect.bottom(), rect.width(), bufferHeight());
        for (int part = 0; part < std::ssize(buffers); ++part) {
            paintBuffer(painter, row, chart.plan(), part, buffers[part], layout, colors);
            row.translate(0, row.height());
        }
        legend.paint(painter, row.translated(0, 0.6 * lineHeight(font)), colors);
    }
};

std::shared_ptr<const ChartSheets> sheetsOf(const Plan& plan, const ReportOptions& options, double pageRoom) {
    // Large sheets are read from further away.
    const int textSize = pageRoom > 650 && options.page.orientation == QPageLayout::Landscape ? 9 : 7;
    auto sheets = std::make_shared<ChartSheets>(
        ChartSheets{GanttChart(plan, options.rows, options.axis, options.ghost.get(), options.colorBy),
                    {},
                    paperFont(textSize),
                    {}});
    sheets->legend = Legend(sheets->chart);
    if (sheets->chart.rowMode() == RowMode::Stations && plan.problem.partCount() <= kMostPrintedBuffers) {
        for (int part = 0; part < plan.problem.partCount(); ++part)
            sheets->buffers.push_back(bufferHistory(plan, part));
    }
    sheets->legend.add(Symbol::Stock, !sheets->buffers.empty());
    return sheets;
}

/// The time in which the blocks of these rows are on the line.
Interval timeOfRows(const GanttChart& chart, int firstRow, int endRow) {
    const Schedule& schedule = chart.plan().schedule;
    if (chart.rowMode() != RowMode::Blocks)
        return {0, chart.plan().score.makespan};
    Minutes end = 0;
    for (int row = firstRow; row < endRow; ++row)
        end = std::max(end, schedule.at(schedule.order[row], schedule.stationCount - 1).leave);
    return {schedule.at(schedule.order[firstRow], 0).arrive, end};
}

/// The stretch of the axis that is needed for so much of this time as lies in the period.
std::pair<double, double> extentOf(const GanttChart& chart, Interval time, Interval period) {
    const double from = time.from == 0 && period.from == 0 ? 0 : chart.axis().endOf(std::max(time.from, period.from));
    const bool isToTheEnd = chart.rowMode() != RowMode::Blocks && period.to >= time.to;
    const double to = isToTheEnd ? chart.length() : chart.axis().endOf(std::min(time.to, period.to));
    return {from, std::max(to, from + 60)};
}

/// Whether any block is on the line in this stretch of the axis.
bool showsABlock(const GanttChart& chart, double from, double to) {
    return std::ranges::any_of(chart.plan().schedule.visits, [&](const Visit& visit) {
        return chart.axis().endOf(visit.leave) >= from && chart.axis().endOf(visit.arrive) < to;
    });
}

} // namespace

void addChartPages(Report& report, const Plan& plan, Interval period, const ReportOptions& options) {
    const auto isInPeriod = [period](const Visit& visit) { return touches({visit.arrive, visit.leave}, period); };
    if (std::ranges::none_of(plan.schedule.visits, isInPeriod))
        return;
    report.section(QCoreApplication::translate("PlanReport", "Gantt chart"));
    const std::shared_ptr<const ChartSheets> sheets = sheetsOf(plan, options, report.pageRoom());
    const GanttChart& chart = sheets->chart;
    const double footHeight = sheets->footHeight(report.width());
    GanttLayout layout =
        GanttLayout::fitted(chart, {0, 0, report.width(), report.roomLeft() - footHeight}, sheets->font);
    const QRectF bars = layout.barsRect();
    const int rowsPerTile = std::max(1, static_cast<int>(bars.height() / layout.rowHeight));
    const double scale = readableScale(chart, sheets->font);

    for (int firstRow = 0; firstRow < chart.rowCount(); firstRow += rowsPerTile) {
        const int rows = std::min(rowsPerTile, chart.rowCount() - firstRow);
        const Interval time = timeOfRows(chart, firstRow, firstRow + rows);
        if (!touches(time, period))
            continue;
        const auto [from, to] = extentOf(chart, time, period);
        // A long standstill must not fill the binder with empty pages.
        const int blocks = chart.rowMode() == RowMode::Blocks ? rows : plan.problem.blockCount();
        const int mostTiles = 2 + blocks / 3;
        const int tiles =
            static_cast<int>(std::clamp<double>(std::ceil((to - from) * scale / bars.width() - 0.15), 1, mostTiles));
        const double tileLength = (to - from) * (1 + 0.006 / tiles) / tiles;
        layout.scrollY = firstRow * layout.rowHeight;
        layout.scale.pixelsPerUnit = bars.width() / tileLength;
        for (int tile = 0; tile < tiles; ++tile) {
            layout.scale.origin = from + tile * tileLength;
            if (!showsABlock(chart, layout.scale.origin, layout.scale.origin + tileLength))
                continue;
            report.figure(
                layout.axisHeight + rows * layout.rowHeight + footHeight,
                [sheets, layout](QPainter& painter, const QRectF& rect) { sheets->paint(painter, rect, layout); });
        }
    }
}

} // namespace panelplan
