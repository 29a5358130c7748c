#include "app/cli/analysis_options.h"

#include "app/cli/progress.h"
#include "app/render/report/report.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/replan/replan.h"
#include "core/whatif/scenarios.h"

#include <QJsonDocument>

namespace panelplan::cli {

void addAnalysisOutputs(QCommandLineParser& parser) {
    parser.addOptions({{"pdf", "Write the result as PDF.", "FILE"}, {"json", "Print the result as one JSON object."}});
}

void ensurePlan(Workspace& workspace, SearchOptions options, const std::stop_token& stop) {
    if (hasCurrentPlan(workspace))
        return;
    printNote("The project has no plan for its present data, so it is optimized first.");
    if (options.seconds)
        options.seconds = std::min(*options.seconds, kDefaultSeconds);
    else if (options.iterations)
        options.threads = 1; // The search's plan varies with the thread count, and the analysis must not.
    workspace.plan = planWorkspace(workspace, options, watchedSearch(stop));
}

void writeAnalysis(const QCommandLineParser& parser, const std::stop_token& stop, const Workspace& workspace,
                   const std::function<Report()>& report) {
    if (parser.optionNames().contains("save"))
        saveWorkspace(parser.value("save"), workspace);
    if (parser.isSet("pdf")) {
        preparePainting();
        writeFile(parser.value("pdf"), report().pdf(watchedWriting(parser.value("pdf"), stop)));
    }
}

void printJson(const QJsonObject& object) {
    print(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)));
}

void printTable(const FigureTable& table) {
    if (table.rows.isEmpty())
        return;
    QList<QStringList> lines{table.headers};
    for (const auto& row : table.rows) {
        lines.append(QStringList());
        for (const FigureTable::Cell& cell : row)
            lines.last().append(cell.text.simplified());
    }
    QList<qsizetype> widths(table.headers.size());
    for (const QStringList& cells : std::as_const(lines)) {
        for (int column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], cells[column].size());
    }
    print({});
    print(table.title);
    for (QStringList& cells : lines) {
        for (int column = 0; column < cells.size(); ++column) {
            cells[column] = column < table.textColumns ? cells[column].leftJustified(widths[column])
                                                       : cells[column].rightJustified(widths[column]);
        }
        print("  " + cells.join("  "));
    }
}

} // namespace panelplan::cli
