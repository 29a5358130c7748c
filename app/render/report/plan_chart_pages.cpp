#include "app/render/chart/buffer_painter.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/readable_scale.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"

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

/// The stretch of the axis that these rows need: all of it, but for block rows just their own time.
std::pair<double, double> extentOf(const GanttChart& chart, int firstRow, int endRow) {
    if (chart.rowMode() != RowMode::Blocks)
        return {0, chart.length()};
    const Schedule& schedule = chart.plan().schedule;
    Minutes end = 0;
    for (int row = firstRow; row < endRow; ++row)
        end = std::max(end, schedule.at(schedule.order[row], schedule.stationCount - 1).leave);
    const double from = chart.axis().endOf(schedule.at(schedule.order[firstRow], 0).arrive);
    const double to = chart.axis().endOf(end);
    return {from, std::max(to, from + 60)};
}

} // namespace

void addChartPages(Report& report, const Plan& plan, const ReportOptions& options) {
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
        const auto [from, to] = extentOf(chart, firstRow, firstRow + rows);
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
            report.figure(
                layout.axisHeight + rows * layout.rowHeight + footHeight,
                [sheets, layout](QPainter& painter, const QRectF& rect) { sheets->paint(painter, rect, layout); });
        }
    }
}

} // namespace panelplan
