#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/formats/exchange/flowshop.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "core/study/generate.h"

#include <QFileInfo>

namespace panelplan::cli {
namespace {

void describeGenerate(QCommandLineParser& parser) {
    parser.addOptions({
        {{"o", "output"}, "The project file to write.", "PROJECT"},
        {"blocks", "Default: 20.", "N"},
        {"stations", "Default: 8.", "N"},
        {"hours", "yard (default), about 5 h a visit, or uniform, from 1 to 99.", "KIND"},
        {"flowshop", "Take blocks, stations and hours from a benchmark file instead.", "FILE"},
        {"teams", "Default: four for every five stations.", "N"},
        {"parts", "The number of part types. Default: 3.", "N"},
        {"seed", "The seed of the random numbers. Default: 1.", "N"},
    });
}

Project drawnLine(const QCommandLineParser& parser, std::uint64_t seed) {
    const QString hours = parser.isSet("hours") ? parser.value("hours") : "yard";
    if (hours != "yard" && hours != "uniform")
        throw UsageError(QString("--hours must be yard or uniform, not \"%1\".").arg(hours));
    return generateLine(wholeOption(parser, "blocks", 1, kMaxBlocks).value_or(20),
                        wholeOption(parser, "stations", 1, kMaxStations).value_or(8),
                        hours == "yard" ? HoursKind::Yard : HoursKind::Uniform, seed);
}

Project benchmarkLine(const QCommandLineParser& parser) {
    if (parser.isSet("blocks") || parser.isSet("stations") || parser.isSet("hours"))
        throw UsageError("--flowshop gives the blocks, stations and hours, so leave out those options.");
    const QString path = parser.value("flowshop");
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(parser.value("output")))
        throw UsageError("The project would replace the benchmark file. Choose another name for it.");
    const QByteArray bytes = readFile(path);
    QStringList notes;
    Project line = namingFile(path, [&] { return parseFlowShop(bytes, {}, &notes); });
    for (const QString& note : std::as_const(notes))
        printNote(note);
    line.name = QFileInfo(path).completeBaseName() + " with synthetic teams and parts";
    return line;
}

int runGenerate(const QCommandLineParser& parser) {
    (void)positionals(parser, 0);
    const QString output = requiredOption(parser, "output");
    const std::uint64_t seed = searchOptionsOf(parser).seed;
    const std::optional<int> teams = wholeOption(parser, "teams", 0, kMaxTeams);
    const int parts = wholeOption(parser, "parts", 0, kMaxParts).value_or(kUsualPartCount);
    const Project line = parser.isSet("flowshop") ? benchmarkLine(parser) : drawnLine(parser, seed);
    const Project project = withTeamsAndParts(line, teams.value_or(usualTeamCount(line)), parts, seed);
    (void)compile(project); // It throws if the hours pass the limit of the horizon.
    saveWorkspace(output, {.project = project});
    print(QString("Wrote %1 blocks, %2 stations, %3 teams and %4 part types to %5.")
              .arg(project.blocks.size())
              .arg(project.stations.size())
              .arg(project.teams.size())
              .arg(parts)
              .arg(output));
    return 0;
}

[[maybe_unused]] const bool kGenerateRegistered = registerCommand(
    [] { return Command{"generate", "Make a synthetic project from a seed.", describeGenerate, runGenerate}; });

} // namespace
} // namespace panelplan::cli
