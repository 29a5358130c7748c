#include "app/cli/solve_options.h"
#include "app/render/report/study_report.h"
#include "core/base/files.h"
#include "core/base/interrupt.h"

#include <QDir>

namespace panelplan::cli {
namespace {

struct NamedStudy {
    const char* name;
    Study (*run)(const StudyOptions&, const TaskControl&);
};

constexpr std::array kStudies{NamedStudy{"functions", functionStudy}, NamedStudy{"cases", casesStudy},
                              NamedStudy{"yard", yardStudy}, NamedStudy{"ablation", ablationStudy}};

void describeStudy(QCommandLineParser& parser) {
    parser.addPositionalArgument("STUDY", "functions, cases, yard or ablation.");
    parser.addOptions({
        {{"o", "output"}, "The folder for the CSV tables and the PDF.", "FOLDER"},
        {"vrf", "A folder of VRF benchmark files for cases and ablation. Without it, hours are drawn.", "FOLDER"},
        {"runs", "Of each algorithm. Default: the paper's 30 on functions, 10 on cases, 20 on the yard.", "N"},
        {"iterations", "Default: the paper's 1000 on functions and 300 on lines.", "N"},
        {"population", "Default: the paper's 30 on functions and 80 on lines.", "N"},
        {"time", "Of one run in the comparisons at equal time. Default: 0.2.", "SECONDS"},
        {"seed", "Of the first run. Default: 1.", "N"},
        {"threads", "How many runs go at once. Default: all cores.", "N"},
    });
}

StudyOptions studyOptionsOf(const QCommandLineParser& parser) {
    return {.runs = wholeOption(parser, "runs", 1, 1000),
            .iterations = wholeOption(parser, "iterations", 1, 100'000),
            .population = wholeOption(parser, "population", 4, 10'000),
            .seconds = numberOption(parser, "time", 0.001, 3600),
            .seed = searchOptionsOf(parser).seed,
            .threads = wholeOption(parser, "threads", 0, 1024).value_or(0),
            .vrfFolder = parser.value("vrf")};
}

void printStudyTable(const StudyTable& table) {
    const QList<QStringList> rows = QList<QStringList>{table.headers} + table.rows;
    QList<qsizetype> widths(table.headers.size());
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    print(table.title);
    for (const QStringList& row : rows) {
        QString line = row.front().leftJustified(widths.front());
        for (int column = 1; column < row.size(); ++column)
            line += row[column].rightJustified(widths[column] + 2);
        print(line);
    }
    print({});
}

int runStudy(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    const QString name = positionals(parser, 1).first();
    const auto named = std::ranges::find_if(kStudies, [&name](const NamedStudy& study) { return name == study.name; });
    if (named == kStudies.end())
        throw UsageError(QString("STUDY must be functions, cases, yard or ablation, not \"%1\".").arg(name));
    const StudyOptions options = studyOptionsOf(parser);
    const QDir folder(requiredOption(parser, "output"));
    if (!folder.mkpath("."))
        throw Error(QString("The folder %1 could not be made.").arg(folder.path()));
    const QString pdf = folder.filePath(name + ".pdf");
    requireWritable(pdf);
    preparePainting();

    int shownTenths = 0;
    const auto showProgress = [&](double share) {
        if (const auto tenths = static_cast<int>(10 * share); tenths > shownTenths)
            printNote(QString("%1: %2 %").arg(name).arg(10 * (shownTenths = tenths)));
    };
    const Study study = named->run(options, {stop, showProgress});
    for (const StudyTable& table : study.tables) {
        if (!table.title.isEmpty())
            printStudyTable(table);
        writeFile(folder.filePath(table.name + ".csv"), csvOf(table));
    }
    writeFile(pdf, studyPdf(study));
    print(QString("Wrote %1 CSV tables and %2.").arg(study.tables.size()).arg(pdf));
    return 0;
}

[[maybe_unused]] const bool kStudyRegistered =
    registerCommand([] { return Command{"study", "Rerun one of the paper's experiments.", describeStudy, runStudy}; });

} // namespace
} // namespace panelplan::cli
