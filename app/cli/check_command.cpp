#include "app/cli/solve_options.h"
#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/format_version.h"
#include "core/plan/broken_rules.h"
#include "core/replan/news.h"

namespace panelplan::cli {
namespace {

constexpr int kBrokenRulesShown = 40;

void describeCheck(QCommandLineParser& parser) {
    parser.addPositionalArgument("PROJECT", "The project file.");
    parser.addPositionalArgument("SCHEDULE", "The schedule as CSV.");
    parser.addOption(
        {"now", "For a replanned line: work begun before this may pause, and finished work is a fact.", "MOMENT"});
}

/// The project's records count, unless they are of a later time.
Progress progressAt(const std::optional<Moment>& now, const Workspace& workspace) {
    if (!now)
        return {};
    const std::optional<WorkCalendar> calendar = calendarOf(workspace.project);
    Progress progress =
        minutesOf(workspace.progress.now, calendar) <= minutesOf(*now, calendar) ? workspace.progress : Progress();
    moveNow(progress, *now);
    return progress;
}

int runCheck(const QCommandLineParser& parser) {
    const QStringList paths = positionals(parser, 2);
    const std::optional<Moment> now =
        isGiven(parser, "now") ? std::optional(momentOption(parser, "now")) : std::nullopt;
    const Workspace workspace = loadValidWorkspace(paths[0]);
    const Project& project = workspace.project;
    const QByteArray bytes = readFile(paths[1]);
    QStringList notes;
    Schedule schedule = namingFile(paths[1], [&] { return parseScheduleCsv(bytes, project, &notes); });
    for (const QString& note : std::as_const(notes))
        printNote("note: " + note);
    Progress progress = progressAt(now, workspace);
    const auto check = [&] {
        return brokenRules(project, problemOf(project, progress), schedule,
                           recordsOf(project, calendarOf(project), progress));
    };
    QStringList broken = check();
    if (!broken.isEmpty() && !now && isUnderWay(workspace)) {
        progress = workspace.progress;
        broken = check();
    }
    if (!broken.isEmpty()) {
        QStringList lines = broken.mid(0, kBrokenRulesShown);
        lines.prepend("The schedule breaks these rules:");
        // The order of the rows is part of a schedule, so it is not mended here.
        if (sortByArrival(schedule, project) && check().isEmpty())
            lines.prepend("The rows are not in order of arrival. Sorted by arrive_h, they keep all rules.");
        if (broken.size() > kBrokenRulesShown)
            lines.append(QString("%1 more are not shown.").arg(broken.size() - kBrokenRulesShown));
        throw errorInFile(paths[1], Error(lines.join(u'\n')));
    }
    const Score score = scoreOf(problemOf(project, progress), schedule);
    QString line =
        QString::asprintf("valid makespan_h=%.4f tardiness_h=%.4f", toHours(score.makespan), toHours(score.tardiness));
    if (formatVersionFor(workspace) > 1) {
        line += QString::asprintf(" weighted_tardiness_h=%.4f earliness_h=%.4f breaches=%d",
                                  score.weightedTardiness() / 60, toHours(score.earliness), score.breaches);
    }
    print(line);
    return 0;
}

[[maybe_unused]] const bool kCheckRegistered = registerCommand(
    [] { return Command{"check", "Check a schedule against the rules of a project.", describeCheck, runCheck}; });

} // namespace
} // namespace panelplan::cli
