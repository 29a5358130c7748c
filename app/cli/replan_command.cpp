#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/importing/actuals_table.h"
#include "core/plan/wording.h"
#include "core/replan/changes.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"

#include <QJsonArray>

namespace panelplan::cli {
namespace {

void describeReplan(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file, with today's outages, absences and blocks.");
    parser.addOptions({
        {"plan", "The schedule CSV that the line has followed. Default: the plan released in the project.", "OLD.csv"},
        {"now", "Where the past ends: working hours, or a time such as 2027-03-22T07:30.", "MOMENT"},
        {"actuals", "A CSV file or workbook of what really happened.", "FILE"},
        {"encoding", "The encoding of the actuals, if it is detected wrongly.", "NAME"},
        {"freeze", "Keep the order and teams of the next working hours.", "HOURS"},
        {"change-little", "Keep the teams, and move blocks by at most two places."},
    });
    addSearchOptions(parser);
    addOutputOptions(parser);
}

Baseline baselineOption(const QCommandLineParser& parser, const Workspace& workspace) {
    if (workspace.baseline && !parser.isSet("plan"))
        return baselineOf(*workspace.baseline, workspace.project);
    const QString path = requiredOption(parser, "plan");
    const QByteArray bytes = readFile(path);
    return namingFile(path, [&] { return baselineOf(parseScheduleRows(bytes), workspace.project); });
}

void addActuals(const QCommandLineParser& parser, Workspace& workspace) {
    const SheetFile file = loadSheets(parser.value("actuals"), {.encoding = parser.value("encoding")});
    const ActualsImport actuals = importActuals(file, workspace.project, workspace.progress);
    workspace.progress = actuals.progress;
    for (const QString& note : actuals.notes)
        printNote("note: " + note);
}

void report(const QCommandLineParser& parser, const Workspace& workspace, const Baseline& baseline) {
    const Plan& plan = *workspace.plan;
    const Changes changes = changesOf(plan, baseline);
    for (const QString& note : changes.notes)
        printNote("warning: " + note);
    QStringList moved;
    QStringList late;
    QStringList sheets;
    for (const Changes::Move& move : changes.moved)
        moved << plan.project.blocks[move.block].id;
    for (const Changes::Late& block : changes.late)
        late << plan.project.blocks[block.block].id;
    for (const Changes::Sheet& sheet : changes.sheets)
        sheets << (plan.problem.teams.empty() ? plan.project.stations[sheet.owner].id
                                              : plan.project.teams[sheet.owner].id);
    writeOutputs(parser, workspace,

                 {{"baseline_makespan_h", toHours(baseline.makespan)},
                  {"moved", QJsonArray::fromStringList(moved)},
                  {"late", QJsonArray::fromStringList(late)},
                  {"new_sheets", QJsonArray::fromStringList(sheets)}});
    if (parser.isSet("json"))
        return;
    const auto listed = [](const QStringList& ids) { return ids.isEmpty() ? "none" : ids.join(", "); };
    print("Against the old plan: " + shiftText(plan.score.makespan - baseline.makespan));
    print("Moved: " + listed(moved));
    print("Late: " + listed(late));
    print("New sheets for: " + listed(sheets));
}

int runReplan(const QCommandLineParser& parser, std::stop_token stop) {
    const QString path = positionals(parser, 1).first();
    const Moment now = momentOption(parser, "now");
    const std::optional<double> frozenHours = numberOption(parser, "freeze", 0, toHours(kMaxHorizonMinutes));
    Workspace workspace = loadValidWorkspace(path);
    const SearchOptions options = searchOptionsOf(parser, workspace.settings.objective);
    const Baseline baseline = baselineOption(parser, workspace);
    checkOutputs(parser);
    moveNow(workspace.progress, now);
    workspace.progress.frozenHours = frozenHours.value_or(0);
    workspace.progress.changeLittle = parser.isSet("change-little");
    if (parser.isSet("actuals"))
        addActuals(parser, workspace);

    workspace.plan = replan(runningLineOf(workspace.project, baseline, workspace.progress), options, {.stop = stop});
    // The old CSV is not stored, so the saved project needs the new plan as its baseline to keep the past.
    if (parser.isSet("plan"))
        workspace.baseline = workspace.plan;
    if (stop.stop_requested())
        printNote("Stopped early. This is the best plan so far.");
    report(parser, workspace, baseline);
    return 0;
}

[[maybe_unused]] const bool kReplanRegistered = registerCommand(
    [] { return Command{"replan", "Keep what has happened and optimize the rest.", describeReplan, runReplan}; });

} // namespace
} // namespace panelplan::cli
