#include "app/cli/command.h"
#include "app/cli/import_options.h"
#include "core/base/files.h"
#include "core/formats/exchange/flowshop.h"
#include "core/formats/project_file/project_file.h"
#include "core/importing/project_changes.h"
#include "core/project/validation.h"
#include "core/replan/keep_past.h"

#include <QFileInfo>
#include <QSet>

namespace panelplan::cli {
namespace {

constexpr qsizetype kErrorsShown = 10;

void describeImport(QCommandLineParser& parser) {
    describeTableOptions(parser);
    parser.addOptions({{"flowshop", "A flow shop benchmark, with its time units as hours.", "FILE"},
                       {"instance", "Which instance of a benchmark file to read, from 1.", "K"},
                       {"rows", "What a row of a table or a bare benchmark matrix holds: jobs or machines.", "WHAT"},
                       {"into", "Update this project by id instead of making a new one.", "PROJECT"},
                       {{"o", "output"}, "The project to write.", "PROJECT"}});
}

Error errorOf(const QStringList& messages) {
    QStringList shown = messages.mid(0, kErrorsShown);
    if (messages.size() > kErrorsShown)
        shown.append("There are more errors.");
    return Error(shown.join(u'\n'));
}

/// A project that was incomplete before may stay so.
void refuseNewErrors(const Project& before, const Project& after) {
    QSet<QString> known;
    for (const Finding& finding : before.stations.isEmpty() ? QList<Finding>() : validate(before))
        known.insert(finding.message);
    QStringList errors;
    for (const Finding& finding : validate(after)) {
        if (finding.severity == Finding::Severity::Error && !known.contains(finding.message))
            errors.append(finding.message);
        else
            printNote("Warning: " + finding.message);
    }
    if (!errors.isEmpty())
        throw errorOf(errors);
}

Project importFlowShop(const QCommandLineParser& parser) {
    for (const QString& name : tableOptionNames() + QStringList{"into"}) {
        if (parser.isSet(name) && name != "encoding")
            throw UsageError(QString("--flowshop cannot be used with --%1.").arg(name));
    }
    using Rows = FlowShopOptions::Rows;
    const qsizetype rows = choiceOption(parser, "rows", {"jobs", "machines"});
    const FlowShopOptions options{.instance = wholeOption(parser, "instance", 1, 1'000'000),
                                  .rows = std::array{Rows::Detect, Rows::Jobs, Rows::Machines}[rows + 1]};
    const QString path = parser.value("flowshop");
    const QByteArray bytes = readFile(path);
    QStringList notes;
    Project project = namingFile(path, [&] { return parseFlowShop(bytes, options, &notes); });
    for (const QString& note : std::as_const(notes))
        print(note);
    return project;
}

void importTableFiles(const QCommandLineParser& parser, Workspace& into) {
    if (parser.isSet("instance"))
        throw UsageError("--instance needs --flowshop.");
    const ImportResult result = importTables(importRequestOf(parser, into), into.project);
    QStringList errors;
    for (const ImportNote& note : result.notes) {
        if (note.level == ImportNote::Level::Error)
            errors.append(noteText(note, result.sheets));
        else if (note.level == ImportNote::Level::Warning)
            printNote("Warning: " + noteText(note, result.sheets));
        else
            print(noteText(note, result.sheets));
    }
    if (!errors.isEmpty())
        throw errorOf(errors);
    into.project = result.project;
    into.tableReadings = result.readings;
    print(outlineOf(into.project) + u'.');
}

int runImport(const QCommandLineParser& parser) {
    static_cast<void>(positionals(parser, 0));
    const QString output = requiredOption(parser, "output");
    const bool updates = parser.isSet("into");
    const bool fromFlowShop = parser.isSet("flowshop");
    Workspace workspace;
    if (updates && !fromFlowShop) {
        QStringList warnings;
        workspace = loadWorkspace(parser.value("into"), &warnings);
        for (const QString& warning : std::as_const(warnings))
            printNote("Warning: " + warning);
    }
    const Workspace before = workspace;
    if (fromFlowShop)
        workspace.project = importFlowShop(parser);
    else
        importTableFiles(parser, workspace);
    if (workspace.project.calendar)
        workspace.calendarOff.reset();
    for (const QString& note : keepPast(workspace, before))
        printNote("Warning: " + note);
    refuseNewErrors(before.project, workspace.project);
    for (const QString name : {"blocks", "teams", "parts", "workbook", "flowshop"}) {
        if (parser.isSet(name) && QFileInfo(parser.value(name)) == QFileInfo(output))
            throw UsageError(QString("The output would replace the file of --%1.").arg(name));
    }
    saveWorkspace(output, workspace);

    const ProjectChanges changes = changesBetween(before.project, workspace.project);
    print(changes.summary);
    for (const QString& line : updates ? changes.details : QStringList())
        print("  " + line);
    return 0;
}

Command importCommand() {
    return {"import", "Make or update a project from CSV tables, a workbook or a benchmark.", describeImport,
            runImport};
}

[[maybe_unused]] const bool kImportRegistered = registerCommand(importCommand);

} // namespace
} // namespace panelplan::cli
