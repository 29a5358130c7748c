#include "app/render/report/analysis_reports.h"

#include "app/render/chart/legend.h"
#include "app/render/chart/text.h"
#include "app/render/report/risk_histogram.h"
#include "app/render/report/scenario_charts.h"
#include "core/whatif/advice_wording.h"
#include "core/whatif/risk_wording.h"

#include <QCoreApplication>
#include <QPainter>

namespace panelplan {
namespace {

/// Beside the captions, in points.
constexpr double kNarrowestColumn = 120;
constexpr double kHistogramHeight = 190;

struct AnalysisReports {
    Q_DECLARE_TR_FUNCTIONS(AnalysisReports)
};

QString titleOf(const Project& project) {
    return project.name.isEmpty() ? AnalysisReports::tr("Panel line") : project.name;
}

/// A table too wide for the page goes on below, with its captions repeated.
void addTable(Report& report, const FigureTable& table) {
    const int perPage = std::max(4, static_cast<int>(report.width() / kNarrowestColumn) - 1);
    for (int first = 1; first < table.headers.size(); first += perPage) {
        QList<ReportColumn> columns{{table.headers.front()}};
        QList<QStringList> rows;
        for (const auto& row : table.rows)
            rows.append({row.front().text});
        for (int column = first; column < std::min<qsizetype>(first + perPage, table.headers.size()); ++column) {
            columns.append({table.headers[column], column < table.textColumns ? Qt::AlignLeft : Qt::AlignRight});
            for (int row = 0; row < rows.size(); ++row)
                rows[row].append(table.rows[row][column].text);
        }
        report.heading(table.title);
        report.table(columns, rows);
    }
}

void addCharts(Report& report, const QList<VersionFigures>& versions) {
    const auto charts = std::make_shared<const ScenarioCharts>(versions);
    if (charts->count() == 0)
        return;
    const QFont font = paperFont(Report::kFigureTextSize);
    report.section(AnalysisReports::tr("The plans on one time axis"));
    const Legend legend(charts->chart(0));
    report.figure(legend.height(report.width(), font), [legend](QPainter& painter, const QRectF& rect) {
        legend.paint(painter, rect, ChartColors::paper());
    });
    for (int index = 0; index < charts->count(); ++index) {
        report.figure(charts->height(index, font), [charts, index](QPainter& painter, const QRectF& rect) {
            charts->paint(painter, index, rect, ChartColors::paper());
        });
    }
}

} // namespace

Report scenarioReport(const Workspace& workspace, const PageSetup& page) {
    const QList<VersionFigures> versions = compareVersions(workspace);
    Report report(titleOf(workspace.project), page);
    report.section(AnalysisReports::tr("Scenarios"));
    addTable(report, resultTable(versions));
    addCharts(report, versions);
    if (const FigureTable loads = loadTable(versions); !loads.rows.isEmpty()) {
        report.section(AnalysisReports::tr("Stations and teams"));
        addTable(report, loads);
    }
    return report;
}

Report adviceReport(const AdviceReport& advice, const PageSetup& page) {
    Report report(titleOf(advice.plan->project), page);
    report.section(AnalysisReports::tr("What would shorten this plan?"));
    report.paragraph(summaryOf(advice));
    if (!advice.suggestions.isEmpty())
        addTable(report, suggestionTable(advice));
    if (!advice.ruleCosts.isEmpty())
        report.heading(AnalysisReports::tr("What the rules cost"));
    for (const QString& line : ruleCostLines(advice))
        report.paragraph(line);
    for (const QString& text : {betterPlanText(advice), spareBuffersText(advice)}) {
        if (!text.isEmpty())
            report.paragraph(text);
    }
    return report;
}

Report riskReport(const RiskReport& risk, const PageSetup& page) {
    Report report(titleOf(risk.plan->project), page);
    report.section(AnalysisReports::tr("How sure is this plan?"));
    report.paragraph(summaryOf(risk));
    report.headlines(headlinesOf(risk));
    report.heading(AnalysisReports::tr("Share of the runs by finish"));
    report.figure(kHistogramHeight,
                  [risk](QPainter& painter, const QRectF& rect) { paintRiskHistogram(painter, rect, risk); });
    addTable(report, resourceRiskTable(risk));
    addTable(report, blockRiskTable(risk));
    return report;
}

} // namespace panelplan
