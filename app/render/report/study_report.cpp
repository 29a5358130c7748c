#include "app/render/report/study_report.h"

#include "app/render/chart/gantt_painter.h"
#include "app/render/chart/text.h"
#include "app/render/report/report.h"
#include "app/render/report/study_plots.h"
#include "core/solve/solve.h"

#include <QPainter>

namespace panelplan {
namespace {

constexpr double kStudyLegendHeight = 18;
constexpr double kStudyPlotGap = 8;
constexpr double kTallestStudyPlot = 230;

void addStudyTable(Report& report, const StudyTable& table) {
    QList<ReportColumn> columns;
    for (const QString& header : table.headers)
        columns << ReportColumn{header, columns.isEmpty() ? Qt::AlignLeft : Qt::AlignRight};
    report.heading(table.title);
    report.paragraph(table.caption);
    report.table(columns, table.rows);
}

void addStudyFigure(Report& report, const StudyFigure& figure) {
    report.section(figure.title);
    report.paragraph(figure.caption);
    const int rows = (static_cast<int>(figure.plots.size()) + figure.columns - 1) / figure.columns;
    const double legend = figure.plots.front().kind == StudyPlot::Kind::Violins ? 0 : kStudyLegendHeight;
    const double height = std::min(kTallestStudyPlot, (report.roomLeft() - legend - 1) / rows);
    report.figure(legend + rows * height, [=](QPainter& painter, const QRectF& rect) {
        const ChartColors colors = ChartColors::paper();
        if (legend > 0)
            paintStudyLegend(painter, {rect.left(), rect.top(), rect.width(), legend - kStudyPlotGap},
                             figure.plots.front(), colors);
        const double width = rect.width() / figure.columns;
        for (int index = 0; index < figure.plots.size(); ++index) {
            const int row = index / figure.columns;
            const int column = index % figure.columns;
            const QRectF cell(rect.left() + column * width, rect.top() + legend + row * height, width, height);
            paintStudyPlot(painter, cell.adjusted(0, 0, -kStudyPlotGap / 2, -kStudyPlotGap), figure.plots[index],
                           colors);
        }
    });
}

void addStudyPlan(Report& report, const PlanPtr& plan) {
    report.section(
        QString("The best plan of %1: %2").arg(nameOf(plan->origin.algorithm), hoursText(plan->score.makespan)));
    const double height = ganttFigureHeight(GanttChart(*plan), report.width(), paperFont(Report::kFigureTextSize));
    report.figure(height, [plan](QPainter& painter, const QRectF& rect) {
        paintGanttFigure(painter, rect, GanttChart(*plan), ChartColors::paper());
    });
}

} // namespace

QByteArray studyPdf(const Study& study) {
    Report report(study.title, {}, "After Scientific Reports 2024, s41598-024-80785-5");
    report.section("Results");
    report.paragraph(study.method);
    for (const StudyTable& table : study.tables) {
        if (!table.title.isEmpty())
            addStudyTable(report, table);
    }
    for (const StudyFigure& figure : study.figures)
        addStudyFigure(report, figure);
    for (const PlanPtr& plan : study.plans)
        addStudyPlan(report, plan);
    return report.pdf();
}

} // namespace panelplan
