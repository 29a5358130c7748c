#include "core/study/line_trials.h"

#include "core/project/validation.h"
#include "core/study/batch.h"
#include "core/study/statistics.h"

#include <algorithm>

namespace panelplan {
namespace {

QString twoDecimals(double value) {
    return QString::number(value, 'f', 2);
}

LineTrials::Trial runTrial(const Problem& problem, const Contestant& contestant, SearchOptions options,
                           const std::stop_token& stop) {
    if (contestant.sizesItsPopulation)
        options.population.reset();
    LineTrials::Trial trial;
    std::vector<double>& curve = trial.curve;
    const auto record = [&](const SearchProgress& progress) {
        const double hours = toHours(progress.best.makespan);
        if (options.iterations)
            curve.resize(progress.iteration + 1, hours);
    };
    SearchRun run(problem, options, {stop, record});
    contestant.search(run);
    trial.result = run.result();
    if (options.iterations) // A search that is proven optimal ends early.
        curve.resize(*options.iterations + 1, toHours(trial.result.score.makespan));
    return trial;
}

} // namespace

LineTrials::LineTrials(QList<LineCase> cases, QList<Contestant> contestants, const SearchOptions& budget, int runs,
                       const StudyOptions& options, const TaskControl& control)
    : m_cases(std::move(cases)), m_contestants(std::move(contestants)), m_runs(runs), m_firstSeed(options.seed),
      m_trials(m_cases.size() * m_contestants.size() * runs) {
    std::vector<Problem> problems;
    for (const LineCase& line : std::as_const(m_cases))
        problems.push_back(compile(line.project));
    const auto cells = static_cast<int>(m_cases.size() * m_contestants.size());
    // Run by run, so that progress is even and a change in the machine's load hits all contestants alike.
    runBatch(cells * runs, options, control, [&](int item) {
        const int cell = item % cells;
        const int run = item / cells;
        SearchOptions own = budget;
        own.seed = m_firstSeed + run;
        own.threads = 1;
        m_trials[cell * runs + run] = runTrial(problems[cell / m_contestants.size()],
                                               m_contestants.at(cell % m_contestants.size()), own, control.stop);
    });
    for (int line = 0; line < m_cases.size(); ++line) {
        for (int contestant = 0; contestant < m_contestants.size(); ++contestant)
            (void)makePlan(m_cases[line].project, best(line, contestant).result.schedule, {}); // Checks the rules.
    }
}

std::span<const LineTrials::Trial> LineTrials::trials(int line, int contestant) const {
    return std::span(m_trials).subspan((line * m_contestants.size() + contestant) * m_runs, m_runs);
}

const LineTrials::Trial& LineTrials::best(int line, int contestant) const {
    const std::span<const Trial> all = trials(line, contestant);
    return *std::ranges::min_element(all, {}, [](const Trial& trial) { return trial.result.score.makespan; });
}

std::vector<double> LineTrials::hours(int line, int contestant) const {
    std::vector<double> values;
    for (const Trial& trial : trials(line, contestant))
        values.push_back(toHours(trial.result.score.makespan));
    return values;
}

std::vector<double> LineTrials::meanCurve(int line, int contestant) const {
    std::vector<double> mean(trials(line, contestant).front().curve.size());
    for (const Trial& trial : trials(line, contestant)) {
        for (std::size_t iteration = 0; iteration < mean.size(); ++iteration)
            mean[iteration] += trial.curve[iteration] / m_runs;
    }
    return mean;
}

double LineTrials::bestHours(int line) const {
    Minutes shortest = best(line, 0).result.score.makespan;
    for (int contestant = 1; contestant < m_contestants.size(); ++contestant)
        shortest = std::min(shortest, best(line, contestant).result.score.makespan);
    return toHours(shortest);
}

std::vector<double> LineTrials::rpd(int line, int contestant) const {
    const double shortest = bestHours(line);
    std::vector<double> values = hours(line, contestant);
    for (double& value : values)
        value = shortest > 0 ? 100 * (value - shortest) / shortest : 0;
    return values;
}

double LineTrials::meanSeconds(int line, int contestant) const {
    double sum = 0;
    for (const Trial& trial : trials(line, contestant))
        sum += trial.result.seconds;
    return sum / m_runs;
}

std::vector<double> LineTrials::sample(int contestant, Pairing pairing) const {
    std::vector<double> values;
    for (int line = 0; line < m_cases.size(); ++line) {
        const std::vector<double> own = rpd(line, contestant);
        if (pairing == Pairing::CaseMeans)
            values.push_back(sampleMean(own));
        else
            values.insert(values.end(), own.begin(), own.end());
    }
    return values;
}

StudyTable LineTrials::summary(const QString& name, const QString& title, Pairing pairing) const {
    std::vector<std::vector<double>> samples;
    samples.reserve(m_contestants.size());
    for (int contestant = 0; contestant < m_contestants.size(); ++contestant)
        samples.push_back(sample(contestant, pairing));
    const std::size_t pairs = samples.front().size();
    std::vector<double> meanRanks(samples.size());
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        std::vector<double> across;
        across.reserve(samples.size());
        for (const std::vector<double>& values : samples)
            across.push_back(values[pair]);
        std::ranges::transform(meanRanks, ranksOf(across), meanRanks.begin(),
                               [pairs](double sum, double rank) { return sum + rank / static_cast<double>(pairs); });
    }

    const QString first = m_contestants.front().name;
    StudyTable table{
        name,
        title,
        QString("RPD (Eq. 36) is the distance from the shortest plan in this comparison. Ranks and Wilcoxon's "
                "two-sided signed-rank test take %1 %2.")
            .arg(pairs)
            .arg(pairing == Pairing::CaseMeans ? "means, one for each case" : "runs, paired by case and seed"),
        {"Algorithm", "Best RPD %", "Mean RPD %", "Seconds a run", "Mean rank", "Shorter than " + first,
         "Longer than " + first, "p"}};
    for (int contestant = 0; contestant < m_contestants.size(); ++contestant) {
        std::vector<double> bests;
        std::vector<double> seconds;
        for (int line = 0; line < m_cases.size(); ++line) {
            bests.push_back(std::ranges::min(rpd(line, contestant)));
            seconds.push_back(meanSeconds(line, contestant));
        }
        int shorter = 0;
        int longer = 0;
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            shorter += samples[contestant][pair] < samples[0][pair] ? 1 : 0;
            longer += samples[contestant][pair] > samples[0][pair] ? 1 : 0;
        }
        QStringList row{m_contestants[contestant].name, twoDecimals(sampleMean(bests)),
                        twoDecimals(sampleMean(samples[contestant])), twoDecimals(sampleMean(seconds)),
                        twoDecimals(meanRanks[contestant])};
        if (contestant > 0)
            row << QString::number(shorter) << QString::number(longer)
                << QString::number(signedRankP(samples[contestant], samples[0]), 'g', 2);
        row.resize(table.headers.size());
        table.rows << row;
    }
    return table;
}

StudyTable LineTrials::byCase(const QString& name, const QString& title) const {
    StudyTable table{name, title, "Best and mean RPD in per cent, and seconds a run.", {"Case", "Shortest h"}};
    for (const Contestant& contestant : m_contestants)
        table.headers << contestant.name + " best" << contestant.name + " mean" << contestant.name + " s";
    for (int line = 0; line < m_cases.size(); ++line) {
        QStringList row{m_cases[line].name, twoDecimals(bestHours(line))};
        for (int contestant = 0; contestant < m_contestants.size(); ++contestant) {
            const std::vector<double> values = rpd(line, contestant);
            row << twoDecimals(std::ranges::min(values)) << twoDecimals(sampleMean(values))
                << twoDecimals(meanSeconds(line, contestant));
        }
        table.rows << row;
    }
    return table;
}

StudyTable LineTrials::runs(const QString& name) const {
    StudyTable table{.name = name,
                     .headers = {"Case", "Algorithm", "Seed", "Makespan h", "RPD %", "Seconds", "Iterations"}};
    for (int line = 0; line < m_cases.size(); ++line) {
        for (int contestant = 0; contestant < m_contestants.size(); ++contestant) {
            const std::vector<double> distances = rpd(line, contestant);
            for (int run = 0; run < m_runs; ++run) {
                const SearchResult& result = trials(line, contestant)[run].result;
                table.rows << QStringList{m_cases[line].name,
                                          m_contestants[contestant].name,
                                          QString::number(m_firstSeed + run),
                                          QString::number(toHours(result.score.makespan), 'f', 4),
                                          twoDecimals(distances[run]),
                                          QString::number(result.seconds, 'f', 3),
                                          QString::number(result.iterations)};
            }
        }
    }
    return table;
}

QList<StudyPlot> LineTrials::violins() const {
    QList<StudyPlot> plots;
    for (int line = 0; line < m_cases.size(); ++line) {
        StudyPlot plot{StudyPlot::Kind::Violins, m_cases[line].name};
        for (int contestant = 0; contestant < m_contestants.size(); ++contestant)
            plot.series << StudySeries{m_contestants[contestant].name, hours(line, contestant)};
        plots << plot;
    }
    return plots;
}

} // namespace panelplan
