#include "app/cli/progress.h"
#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/base/interrupt.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/exchange/schedule_ids.h"
#include "core/importing/actuals_table.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"
#include "core/replan/changes.h"
#include "core/replan/keep_past.h"
#include "core/replan/news.h"
#include "core/replan/opening.h"
#include "core/replan/replan.h"

#include <QJsonArray>

namespace panelplan::cli {
namespace {

/// In the order of `ActualsRole`.
QStringList actualsRoleWords() {
    return {"skip", "block",   "station", "start", "end",   "team", "hours-to-go", "handed-to", "not-started",
            "lane", "waiting", "status",  "date",  "as-of", "part", "counted",     "late-until"};
}

void describeReplan(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file, with today's outages, absences and blocks.");
    parser.addOptions({
        {"plan",
         "The schedule CSV that the line has followed. Default: the plan released in the project; without one, the "
         "actuals alone say what stands on the line.",
         "OLD.csv"},
        {"now", "Where the past ends: working hours, or a time such as 2027-03-22T07:30.", "MOMENT"},
        {"actuals", "A CSV file or workbook of what really happened.", "FILE"},
        {"encoding", "The encoding of the actuals, if it is detected wrongly.", "NAME"},
        {"column",
         "What a column of the actuals, named by its header or letter, holds: " + actualsRoleWords().join(", ") +
             ". May be repeated.",
         "COLUMN=ROLE"},
        {"unit", "The unit of hours to go that name none: hours, minutes or seconds.", "UNIT"},
        {"freeze", "Keep the order and teams of the next working hours.", "HOURS"},
        {"change-little", "Keep the teams, and move blocks by at most two places."},
    });
    addSearchOptions(parser);
    addOutputOptions(parser);
}

ActualsChoices actualsChoicesOf(const QCommandLineParser& parser) {
    const auto placeAmong = [](const QStringList& words, const QString& word, const QString& option) {
        const qsizetype place = words.indexOf(word.toLower());
        if (place < 0)
            throw UsageError(QString("--%1 takes one of %2, not “%3”.").arg(option, words.join(", "), word));
        return place;
    };
    ActualsChoices choices;
    for (const QString& value : parser.values("column")) {
        if (!value.contains(u'='))
            throw UsageError(QString("--column takes COLUMN=ROLE, not “%1”.").arg(value));
        const qsizetype role = placeAmong(actualsRoleWords(), value.section(u'=', -1), "column");
        choices.columns.append({value.section(u'=', 0, -2), static_cast<ActualsRole>(role)});
    }
    if (parser.isSet("unit"))
        choices.unit =
            static_cast<DurationUnit>(placeAmong({"hours", "minutes", "seconds"}, parser.value("unit"), "unit"));
    if ((choices.unit || !choices.columns.isEmpty()) && !parser.isSet("actuals"))
        throw UsageError("--column and --unit need --actuals.");
    return choices;
}

QString textWithRemedy(const ActualsDoubt& doubt) {
    if (doubt.remedy == ActualsDoubt::Remedy::Column)
        return doubt.text + QString(" --column %1=ROLE says what it holds.")
                                .arg(doubt.column < 0 ? "COLUMN" : columnLetters(doubt.column));
    return doubt.text +
           (doubt.remedy == ActualsDoubt::Remedy::Unit ? " --unit minutes or --unit hours settles it." : "");
}

JobSources addActuals(const QCommandLineParser& parser, const ActualsChoices& choices, Workspace& workspace) {
    const SheetFile file = loadSheets(parser.value("actuals"), {.encoding = parser.value("encoding")});
    const ActualsImport actuals = readActuals(file, workspace.project, workspace.progress, choices);
    QStringList errors;
    for (const ActualsDoubt& error : actuals.errors)
        errors << textWithRemedy(error);
    if (!errors.isEmpty())
        throw Error(errors.join(u'\n'));
    actuals.applyTo(workspace.project, workspace.progress);
    for (const QString& note : actuals.notes)
        printNote("note: " + note);
    for (const ActualsDoubt& warning : actuals.warnings)
        printNote("warning: " + textWithRemedy(warning));
    return actuals.sources;
}

/// The plan that the line has followed: that of --plan, or else the released one. On day one there is neither.
class OldPlan {
public:
    OldPlan(const QCommandLineParser& parser, const Workspace& workspace) : m_calendar(workspace.project.calendar) {
        if (!parser.isSet("plan") && (workspace.baseline || isUnderWay(workspace) || parser.isSet("actuals")))
            return;
        m_path = requiredOption(parser, "plan");
        const QByteArray bytes = readFile(m_path);
        m_rows = namingFile(m_path, [&] { return parseScheduleRows(bytes); });
        for (const QString& note : namingFile(m_path, [&] { return restoreIds(m_rows, workspace.project); }))
            printNote("note: " + note);
    }

    /// The project may have gained overtime since.
    [[nodiscard]] RunningLine lineOf(const Workspace& workspace) const {
        if (m_path.isEmpty())
            return runningLineOf(workspace);
        Baseline baseline = namingFile(m_path, [&] { return baselineOf(m_rows, workspace.project, m_calendar); });
        return runningLineOf(workspace.project, std::move(baseline), workspace.progress);
    }

private:
    std::optional<Calendar> m_calendar;
    QString m_path;
    QList<ScheduleRow> m_rows;
};

void report(const QCommandLineParser& parser, const std::stop_token& stop, const Workspace& workspace,
            const Baseline& baseline) {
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
    writeOutputs(parser, stop, workspace,
                 {{"baseline_makespan_h", toHours(baseline.makespan)},
                  {"moved", QJsonArray::fromStringList(moved)},
                  {"late", QJsonArray::fromStringList(late)},
                  {"new_sheets", QJsonArray::fromStringList(sheets)}});
    if (parser.isSet("json"))
        return;
    const auto listed = [](const QStringList& ids) { return ids.isEmpty() ? "none" : ids.join(", "); };
    if (!baseline.isOpening) {
        print("Against the old plan: " + shiftText(plan.score.makespan - baseline.makespan));
        print("Moved: " + listed(moved));
    }
    print("Late: " + listed(late));
    print("New sheets for: " + listed(sheets));
}

int runReplan(const QCommandLineParser& parser) {
    const InterruptWatcher interrupts;
    const std::stop_token stop = interrupts.token();
    const QString path = positionals(parser, 1).first();
    const Moment now = momentOption(parser, "now");
    const std::optional<double> frozenHours = numberOption(parser, "freeze", 0, toHours(kMaxHorizonMinutes));
    ActualsChoices choices = actualsChoicesOf(parser);
    Workspace workspace = loadValidWorkspace(path);
    const SearchOptions options = searchOptionsOf(parser, workspace.settings.objective);
    const OldPlan old(parser, workspace);
    const Baseline asGiven = old.lineOf(workspace).baseline;
    for (const QString& note : asGiven.notes)
        printNote("note: " + note);
    checkOutputs(parser, workspace.project);
    moveNow(workspace.progress, now);
    workspace.progress.frozenHours = frozenHours.value_or(0);
    workspace.progress.changeLittle = parser.isSet("change-little");
    rememberRemovedBlocks(workspace);
    JobSources sources;
    if (parser.isSet("actuals")) {
        choices.removedBlocks = asGiven.removed + removedBlocksOf(workspace);
        sources = addActuals(parser, choices, workspace);
    }
    if (asGiven.isOpening)
        completeOpening(workspace.project, workspace.progress);

    const RunningLine line = old.lineOf(workspace);
    requireTrueRecords(historyOf(line), line.project, sources);
    // Changes are told against what the shop floor holds.
    const Baseline baseline = workspace.baseline && !parser.isSet("plan")
                                  ? baselineOf(*workspace.baseline, workspace.project)
                                  : line.baseline;
    workspace.plan = replan(line, options, watchedSearch(stop));
    // The old CSV is not stored, so the saved project needs the new plan as its baseline to keep the past.
    if (parser.isSet("plan") && parser.isSet("save"))
        releasePlan(workspace);
    if (stop.stop_requested())
        printNote("Stopped early. This is the best plan so far.");
    report(parser, interrupts.tokenFromNow(), workspace, baseline);
    return 0;
}

[[maybe_unused]] const bool kReplanRegistered = registerCommand(
    [] { return Command{"replan", "Keep what has happened and optimize the rest.", describeReplan, runReplan}; });

} // namespace
} // namespace panelplan::cli
