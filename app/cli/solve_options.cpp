#include "app/cli/solve_options.h"

#include "app/cli/progress.h"
#include "app/render/report/plan_report.h"
#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/explain/rule_figures.h"
#include "core/formats/exchange/mspdi.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/exchange/workbook_export.h"
#include "core/formats/project_file/json_writer.h"
#include "core/formats/project_file/project_file.h"
#include "core/formats/project_file/settings_json.h"
#include "core/importing/sheets_workbook.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"
#include "core/project/validation.h"
#include "core/replan/periods.h"
#include "core/solve/solve.h"

#include <QFileInfo>
#include <QJsonArray>

#include <cmath>

namespace panelplan::cli {
namespace {

constexpr double kMostSeconds = 1e7;
constexpr int kLargestPopulation = 10'000;
constexpr int kMostThreads = 1024;
constexpr int kWarningsShown = 20;

/// What the outputs are made from.
struct Result {
    const QCommandLineParser& parser;
    Workspace workspace;
    bool outOfDate = false;
    Checkpoint reached; ///< Of the file at hand.

    [[nodiscard]] const Plan& plan() const { return *workspace.plan; }
};

/// Nothing unless --from or --to is given.
std::optional<Interval> periodOption(const QCommandLineParser& parser, const Moment& now,
                                     const std::optional<WorkCalendar>& calendar) {
    const auto given = [&](const QString& name) {
        return isGiven(parser, name) ? std::optional(momentOption(parser, name)) : std::nullopt;
    };
    const std::optional<Moment> from = given("from");
    const std::optional<Moment> to = given("to");
    return from || to ? std::optional(intervalBetween(from.value_or(now), to, calendar)) : std::nullopt;
}

ReportOptions reportOptionsOf(const Result& result) {
    ReportOptions options{.period = periodOption(result.parser, nowOf(result.plan()), result.plan().calendar),
                          .edition = editionOf(result.workspace.plan, result.workspace)};
    options.edition.outOfDate = result.outOfDate;
    return options;
}

QByteArray reportBytes(const Result& result) {
    preparePainting();
    return planPdf(result.plan(), reportOptionsOf(result), result.reached);
}

QByteArray sheetsBytes(const Result& result) {
    const Plan& plan = result.plan();
    ReportOptions options = sheetsAlone(reportOptionsOf(result));
    const Interval period = options.period.value_or(Interval{plan.now, kNever});
    options.period = period;
    if (floorSheetsOf(plan, period).isEmpty())
        printNote("warning: " + noWorkText());
    if (result.parser.value("sheets").endsWith(".xlsx", Qt::CaseInsensitive))
        return sheetsWorkbook(plan, period, {}, options.edition, result.reached);
    preparePainting();
    return planPdf(plan, options, result.reached);
}

QByteArray projectBytes(const Result& result) {
    return workspaceBytes(result.workspace);
}

QByteArray csvBytes(const Result& result) {
    return scheduleCsv(result.plan());
}

QByteArray workbookBytes(const Result& result) {
    return planWorkbook(result.plan(), result.reached);
}

struct Output {
    const char* option;
    const char* valueName;
    const char* description;
    void (*write)(const Result&, const QString& path);
};

template <QByteArray (*Bytes)(const Result&)>
void writeBytes(const Result& result, const QString& path) {
    writeFile(path, namingFile(path, [&] { return Bytes(result); }));
}

void streamMspdi(const Result& result, const QString& path) {
    streamFile(path, [&](QIODevice& file) {
        return namingFile(path, [&] { return writeMspdi(result.plan(), file, result.reached); });
    });
}

/// The project comes first, so that the plan is safe if an export fails.
constexpr std::array kOutputs{
    Output{"save", "PROJECT", "Save the project with the plan in it.", writeBytes<projectBytes>},
    Output{"csv", "FILE", "Write the schedule as CSV.", writeBytes<csvBytes>},
    Output{"pdf", "FILE", "Write the report as PDF.", writeBytes<reportBytes>},
    Output{"xlsx", "FILE", "Write the plan as a workbook.", writeBytes<workbookBytes>},
    Output{"mspdi", "FILE", "Write the plan as MS Project XML.", streamMspdi},
    Output{"sheets", "FILE", "Write the foremen's sheets alone, as .pdf or .xlsx.", writeBytes<sheetsBytes>},
};

void checkCombinations(const QCommandLineParser& parser) {
    if (isGiven(parser, "release") && !isGiven(parser, "save"))
        throw UsageError("--release needs --save, which keeps the released plan.");
    if ((isGiven(parser, "from") || isGiven(parser, "to")) && !isGiven(parser, "sheets") && !isGiven(parser, "pdf"))
        throw UsageError("--from and --to need --sheets or --pdf.");
    if (!isGiven(parser, "sheets"))
        return;
    const QString path = parser.value("sheets");
    if (!path.endsWith(".pdf", Qt::CaseInsensitive) && !path.endsWith(".xlsx", Qt::CaseInsensitive))
        throw UsageError(QString("--sheets must name a file that ends in .pdf or .xlsx, not \"%1\".").arg(path));
}

/// One failed write must not cost the other outputs of a long search.
void writeFiles(Result& result, const Workspace& unreleased, const std::stop_token& stop) {
    QStringList failures;
    for (const Output& output : kOutputs) {
        if (!isGiven(result.parser, output.option))
            continue;
        const QString path = result.parser.value(output.option);
        result.reached = watchedWriting(path, stop);
        try {
            releaseFreeMemory();
            output.write(result, path);
        } catch (const Error& error) {
            failures.append(error.message());
            // No paper may carry a revision that was not kept.
            if (&output == &kOutputs.front())
                result.workspace = unreleased;
        }
    }
    if (!failures.isEmpty())
        throw Error(failures.join(u'\n'));
}

template <class Choice>
Choice choiceOption(const QCommandLineParser& parser, const QString& name, const QString& choices,
                    std::optional<Choice> (*named)(const QString&), Choice usual) {
    const std::optional<Choice> choice = isGiven(parser, name) ? named(parser.value(name)) : usual;
    if (!choice)
        throw UsageError(QString("--%1 must be %2, not \"%3\".").arg(name, choices, parser.value(name)));
    return *choice;
}

/// The same for all names of one file, whether it exists or not.
QString fileIdentity(const QString& path) {
    const QFileInfo info(path);
    return info.exists() ? info.canonicalFilePath()
                         : QFileInfo(info.absolutePath()).canonicalFilePath() + u'/' + info.fileName();
}

QByteArray resultJson(const Plan& plan, const QJsonObject& more) {
    JsonWriter fields;
    fields.add("makespan_h", roundedHours(plan.score.makespan));
    fields.add("tardiness_h", roundedHours(plan.score.tardiness));
    fields.add("weighted_tardiness_h", std::round(plan.score.weightedTardiness() / 60 * 1e4) / 1e4);
    fields.add("earliness_h", roundedHours(plan.score.earliness));
    fields.add("breaches", plan.score.breaches);
    fields.add("lower_bound_h", roundedHours(plan.origin.lowerBound));
    fields.add("optimal", plan.origin.optimal);
    fields.add("algorithm", nameOf(plan.origin.algorithm));
    fields.add("objective", nameOf(plan.origin.objective));
    fields.add("seed", seedToJson(plan.origin.seed));
    fields.add("seconds", std::round(plan.origin.seconds * 1e3) / 1e3);
    if (plan.calendar)
        fields.add("finish", wallTimeText(plan.calendar->endTime(plan.score.makespan)));
    fields.addUnknown(more);
    QJsonArray order;
    for (const int block : plan.schedule.order)
        order.append(plan.project.blocks[block].id);
    fields.addUnknown({{"order", order}});
    return fields.line();
}

} // namespace

Workspace loadValidWorkspace(const QString& path) {
    QStringList warnings;
    Workspace workspace = loadWorkspace(path, &warnings);
    bool isValid = true;
    for (const Finding& finding : validate(workspace.project)) {
        if (finding.severity == Finding::Severity::Warning)
            warnings.append(finding.message);
        else
            isValid = false;
    }
    for (const QString& warning : warnings.mid(0, kWarningsShown))
        printNote("warning: " + warning);
    if (warnings.size() > kWarningsShown)
        printNote(QString("warning: %1 more are not shown.").arg(warnings.size() - kWarningsShown));
    if (!isValid)
        namingFile(path, [&] { return compile(workspace.project); }); // It throws, with the errors as its message.
    return workspace;
}

Moment momentOption(const QCommandLineParser& parser, const QString& name) {
    const QString text = requiredOption(parser, name);
    if (parseWallTime(text).isValid())
        return text;
    bool isNumber = false;
    const double hours = text.toDouble(&isNumber);
    if (!isNumber || !(hours >= 0 && hours <= toHours(kMaxHorizonMinutes))) {
        throw UsageError(
            QString("--%1 must be working hours or a time such as 2027-03-22T07:30, not \"%2\".").arg(name, text));
    }
    return hours;
}

void addSearchOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"algorithm", "hybrid (default), igwo, gwo, ga, neh or milp.", "NAME"},
        {"objective", "makespan, tardiness or just-in-time. Default: the project's, else makespan.", "NAME"},
        {"time", QString("Stop after this long. Default: %1 for hybrid and milp.").arg(kDefaultSeconds), "SECONDS"},
        {"iterations", "Stop after this many. Without --time, a seed and thread count repeat their plan.", "N"},
        {"population", "The size of the pack.", "N"},
        {"seed", "The seed of the random numbers. Default: 1.", "N"},
        {"threads", "Default: all cores.", "N"},
    });
}

SearchOptions searchOptionsOf(const QCommandLineParser& parser, Objective objective) {
    SearchOptions options;
    options.algorithm =
        choiceOption(parser, "algorithm", "hybrid, igwo, gwo, ga, neh or milp", algorithmNamed, options.algorithm);
    options.objective =
        choiceOption(parser, "objective", "makespan, tardiness or just-in-time", objectiveNamed, objective);
    options.seconds = numberOption(parser, "time", 0, kMostSeconds);
    options.iterations = wholeOption(parser, "iterations", 0, INT32_MAX);
    options.population = wholeOption(parser, "population", 1, kLargestPopulation);
    options.threads = wholeOption(parser, "threads", 0, kMostThreads).value_or(options.threads);
    if (isGiven(parser, "seed")) {
        bool isNumber = false;
        options.seed = parser.value("seed").toULongLong(&isNumber);
        if (!isNumber)
            throw UsageError(QString("--seed must be a whole number from 0, not \"%1\".").arg(parser.value("seed")));
    }
    return options;
}

void addOutputOptions(QCommandLineParser& parser) {
    for (const Output& output : kOutputs)
        parser.addOption({output.option, output.description, output.valueName});
    parser.addOptions({
        {"from", "Keep on paper only the work from this moment or day on. Default: the plan's now.", "MOMENT"},
        {"to", "Keep on paper only the work up to this moment, or to the end of this day.", "MOMENT"},
        {"release", "With --save, make the plan the released one, as the next revision."},
        {"json", "Print the result as one JSON object."},
    });
}

void checkOutputs(const QCommandLineParser& parser) {
    checkCombinations(parser);
    const QString project = fileIdentity(parser.positionalArguments().value(0));
    QHash<QString, QString> optionByFile;
    for (const Output& output : kOutputs) {
        if (!isGiven(parser, output.option))
            continue;
        const QString path = parser.value(output.option);
        requireWritable(path);
        if (const QFileInfo info(path); info.exists() && !info.isFile())
            continue;
        const QString file = fileIdentity(path);
        if (file == project && &output != &kOutputs.front())
            throw UsageError(QString("--%1 would replace the project %2.").arg(output.option, path));
        if (optionByFile.contains(file))
            throw UsageError(QString("--%1 and --%2 both name %3.").arg(optionByFile[file], output.option, path));
        optionByFile.insert(file, output.option);
    }
}

void checkOutputs(const QCommandLineParser& parser, const Project& project) {
    checkOutputs(parser);
    const std::optional<Interval> period = periodOption(parser, 0.0, calendarOf(project));
    if (period && period->to < period->from)
        throw UsageError("--to lies before --from.");
}

double roundedHours(Minutes minutes) {
    return std::round(toHours(minutes) * 1e4) / 1e4;
}

void writeOutputs(const QCommandLineParser& parser, const std::stop_token& stop, const Workspace& workspace,
                  const QJsonObject& more, bool stored) {
    Result result{parser, workspace, stored && !hasCurrentPlan(workspace)};
    if (isGiven(parser, "release"))
        releasePlan(result.workspace);
    writeFiles(result, workspace, stop);
    if (isGiven(parser, "json")) {
        print(QString::fromUtf8(resultJson(*workspace.plan, more)));
        return;
    }
    for (const auto& [caption, value, detail] : headlinesOf(*workspace.plan))
        print(caption + ": " + value + (detail.isEmpty() ? "" : " (" + detail + ')'));
    if (isGiven(parser, "release"))
        print(editionText(editionOf(workspace.plan, result.workspace)));
    const QList<BreachNote> breaches = breachNotesOf(*workspace.plan);
    for (const BreachNote& breach : breaches.mid(0, kWarningsShown))
        print("Breach: " + breach.text);
    if (breaches.size() > kWarningsShown)
        print(QString("%1 more breaches are not shown.").arg(breaches.size() - kWarningsShown));
}

} // namespace panelplan::cli
