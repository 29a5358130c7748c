#include "core/exact/milp.h"

#include "core/base/error.h"
#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/timing/dispatcher.h"
#include "core/exact/cbc.h"
#include "core/exact/line_model.h"

#include <QLocale>

#include <cmath>
#include <limits>

namespace panelplan {
namespace {

// Sizes as `LinearModel` counts them.
constexpr qint64 kLargestSolvable = 100'000;
constexpr qint64 kLargestWritable = 5'000'000;

constexpr int kStartIterations = 50;
constexpr double kStartShareOfTime = 0.1;
constexpr qint64 kNodesPerIteration = 100;

/// Beyond these, cbc's tolerances could hide a whole minute, so its bounds and proofs do not count.
constexpr Minutes kLongestProvable = 1'000'000;
constexpr double kHighestProvable = 1e11;

/// The model leaves out late parts. That only makes it a relaxation, and its plans are timed anew with them.
void requireKnownFeatures(const Problem& problem, Objective objective) {
    const Features features = featuresOf(problem, objective);
    if (features.areAmong(kSingleLane))
        return;
    const std::pair<Feature, QString> names[] = {
        {Feature::Lanes, QCoreApplication::translate("Milp", "lanes")},
        {Feature::WaitingPlaces, QCoreApplication::translate("Milp", "waiting places")},
        {Feature::TeamShifts, QCoreApplication::translate("Milp", "teams' own shifts")},
        {Feature::DailyLimits, QCoreApplication::translate("Milp", "daily limits")},
        {Feature::SequenceRules, QCoreApplication::translate("Milp", "rules that keep blocks together or apart")},
        {Feature::Priorities, QCoreApplication::translate("Milp", "priorities")},
        {Feature::Earliness, QCoreApplication::translate("Milp", "just in time")}};
    QStringList unknown;
    for (const auto& [feature, words] : names) {
        if (features.has(feature))
            unknown << words;
    }
    throw Error(QCoreApplication::translate(
                    "Milp", "The exact method (milp) cannot plan a line with %1. Choose the hybrid algorithm.")
                    .arg(QLocale().createSeparatedList(unknown)));
}

/// Empty if the model would pass the limit.
std::optional<LineModel> modelWithin(qint64 limit, const Problem& problem, Objective objective, const Schedule& known) {
    if (!LineModel::mayFit(problem, limit))
        return std::nullopt;
    try {
        return LineModel(problem, objective, known, limit);
    } catch (const LinearModel::TooLarge&) {
        return std::nullopt;
    }
}

/// The observer hears of this search as the first part of the whole run.
void findStart(SearchRun& run) {
    SearchOptions options = run.options();
    options.iterations = std::min(options.iterations.value_or(kStartIterations), kStartIterations);
    if (options.seconds)
        *options.seconds *= kStartShareOfTime;
    std::stop_source stop;
    const auto relay = [&](const SearchProgress& progress) {
        run.offer(*progress.schedule);
        run.report(progress.packMean);
        if (run.isInterrupted())
            stop.request_stop();
    };
    SearchRun start(run.problem(), options, {stop.get_token(), relay, run.best()});
    runHybrid(start);
    run.offer(start.result().schedule);
}

void reportBest(const SearchRun& run) {
    run.report(static_cast<double>(primary(run.bestScore(), run.options().objective)));
}

} // namespace

QByteArray milpFile(const Problem& problem, Objective objective) {
    requireKnownFeatures(problem, objective);
    if (LineModel::mayFit(problem, kLargestWritable)) {
        // A good plan makes the big-M values small. These settings give the same file every time.
        SearchRun run(problem, {.objective = objective, .iterations = kStartIterations, .threads = 1});
        runHybrid(run);
        if (const auto model = modelWithin(kLargestWritable, problem, objective, run.result().schedule))
            return model->lpFile();
    }
    throw Error(QCoreApplication::translate("Milp",
                                            "The exact model of %1 blocks on %2 stations is too large to write. "
                                            "Write one for fewer blocks, or plan with the hybrid algorithm.")
                    .arg(problem.blockCount())
                    .arg(problem.stationCount()));
}

void runMilp(SearchRun& run) {
    run.setDefaultLimits(kDefaultSeconds, std::nullopt);
    const Problem& problem = run.problem();
    requireKnownFeatures(problem, run.options().objective);
    if (!modelWithin(kLargestSolvable, problem, run.options().objective, scheduleAsEntered(problem))) {
        throw Error(QCoreApplication::translate("Milp", "A line of %1 blocks on %2 stations is too large for the exact "
                                                        "method (milp), which suits up to about 6 blocks on 4 "
                                                        "stations. Choose the hybrid algorithm, or plan fewer blocks.")
                        .arg(problem.blockCount())
                        .arg(problem.stationCount()));
    }
    [[maybe_unused]] const Cbc mustExist;
    findStart(run);
    if (!run.result().optimal && !run.isInterrupted())
        improveExactly(run);
}

void improveExactly(SearchRun& run) {
    const SearchOptions& options = run.options();
    const LineModel line(run.problem(), options.objective, *run.best(), std::numeric_limits<qint64>::max());
    CbcJob job{line.lpFile(), line.model().startFile(), line.model().priorityFile()};
    if (options.seconds)
        job.seconds = *options.seconds - run.elapsedSeconds();
    if (options.iterations)
        job.nodes = kNodesPerIteration * *options.iterations;
    job.shouldGoOn = [&run] {
        reportBest(run);
        return !run.isInterrupted();
    };
    const CbcAnswer answer = Cbc().solve(job);
    const std::optional<Schedule> found = line.scheduleOf(answer.values);
    if (found)
        run.offer(*found);

    // The bound holds for the model, which allows every valid plan. It proves only a plan that really reaches it.
    const double best = line.valueOf(run.bestScore());
    if (found && answer.bound && line.horizon() <= kLongestProvable && best <= kHighestProvable) {
        if (answer.complete && std::abs(best - *answer.bound) < 0.05)
            run.markOptimal();
        else if (options.objective == Objective::Makespan && *answer.bound <= best - 1)
            run.raiseBound(static_cast<Minutes>(std::ceil(*answer.bound - 0.05)));
    }
    reportBest(run);
}

} // namespace panelplan
