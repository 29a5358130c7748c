#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/formats/exchange/archive.h"
#include "core/formats/project_file/project_file.h"
#include "core/replan/news.h"

#include <QDir>
#include <QFileInfo>

namespace panelplan::cli {
namespace {

void describeClose(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file, with a released plan.");
    parser.addOptions({
        {"now", "Where the period ends: working hours, or a time such as 2027-03-29T06:00.", "MOMENT"},
        {{"o", "output"}, "Save what is left to this project, which may be the same one.", "PROJECT"},
        {"archive", "Add the finished blocks to this .csv or .xlsx file. Default: NAME-archive.csv beside the output.",
         "FILE"},
    });
}

void printClosing(const Closing& closing, const QString& archive) {
    const Plan& week = *closing.week;
    const auto isLate = [&](int block) {
        return week.schedule.finishOf(block) > week.problem.blocks[block].due.value_or(kNever);
    };
    if (closing.blocks.empty()) {
        print("Archived: none, since no block has left the line");
    } else {
        print(QString("Archived: %1, of which %2 late, in %3")
                  .arg(closing.blocks.size())
                  .arg(std::ranges::count_if(closing.blocks, isLate))
                  .arg(QDir::toNativeSeparators(archive)));
    }
    print(QString("Left in the project: %1").arg(closing.workspace.project.blocks.size()));
}

int runClose(const QCommandLineParser& parser) {
    const QString path = positionals(parser, 1).first();
    const Moment now = momentOption(parser, "now");
    const QString output = requiredOption(parser, "output");
    const QString archive = parser.isSet("archive") ? parser.value("archive") : usualArchivePath(output);
    if (QFileInfo(archive).absoluteFilePath() == QFileInfo(output).absoluteFilePath() ||
        (QFileInfo::exists(archive) && QFileInfo(archive) == QFileInfo(output)))
        throw UsageError("The archive needs a file of its own. Choose another name for it.");
    Workspace workspace = loadValidWorkspace(path);
    requireWritable(output);
    moveNow(workspace.progress, now);
    const Closing closing = namingFile(path, [&] { return closeWeek(workspace); });
    const QByteArray rest = namingFile(output, [&] { return workspaceBytes(closing.workspace); });

    // No block leaves the project unless it is safe in the archive. If the project then fails, closing again adds no
    // twins.
    if (const QString copy = closing.blocks.empty() ? QString() : addToArchive(archive, closing); !copy.isEmpty())
        printNote("note: The archive keeps values only. The file as it was is now " + QDir::toNativeSeparators(copy));
    writeFile(output, rest);
    printClosing(closing, archive);
    return 0;
}

[[maybe_unused]] const bool kCloseRegistered = registerCommand(
    [] { return Command{"close", "Close a week: move the finished blocks to an archive.", describeClose, runClose}; });

} // namespace
} // namespace panelplan::cli
