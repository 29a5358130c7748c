#include "core/whatif/advice.h"

#include "core/base/error.h"
#include "core/engine/support/random.h"
#include "core/engine/support/workers.h"
#include "core/engine/timing/hold_back.h"
#include "core/solve/solve.h"
#include "core/whatif/future.h"
#include "core/whatif/layout_changes.h"

#include <QCoreApplication>

#include <algorithm>
#include <atomic>

namespace panelplan {
namespace {

constexpr int kRepeats = 3;
constexpr int kFinalists = 10;
/// A full search has the effort of so many screening ones.
constexpr int kFullEffort = 3;
/// Searches from one plan can agree by being stuck in one place, so this share always counts as noise.
constexpr double kLeastNoise = 0.002;
/// On a very long line a search takes longer to set up than its share. Once a stage is this late, the rest are left
/// out.
constexpr double kLateSeconds = 0.5;

enum class Stage { Settle, Screen, Confirm, CarryBack };

struct Trial {
    std::optional<LineChange> change;
    std::shared_ptr<const Schedule> start;
    int repeat = 0; ///< Searches of one stage and repeat share their seed.
};

struct TrialOutcome {
    Score score;
    std::shared_ptr<const Schedule> schedule; ///< Not kept while screening.
    bool isComplete = false;
};

struct Finalist {
    LineChange change;
    TrialOutcome best;
    Score typical; ///< The median of its searches.
};

class Adviser {
public:
    Adviser(const PlanPtr& plan, const SearchOptions& options, const TaskControl& control)
        : m_plan(plan), m_options(options), m_control(control), m_future(plan),
          m_changes(changesToTry(m_future.problem(), m_future.schedule())), m_workers(options.threads),
          m_best{scoreOf(m_future.problem(), m_future.schedule()),
                 std::make_shared<const Schedule>(m_future.schedule())} {
        if (!options.seconds && !options.iterations)
            m_options.seconds = kDefaultAdviceSeconds;
        std::ranges::copy(layoutChangesToTry(*plan, m_future.rest()), std::back_inserter(m_changes));
        for (int rule = 0; rule < plan->project.rules.size() && !m_future.schedule().visits.empty(); ++rule) {
            if (!plan->project.rules[rule].off)
                m_rules.push_back({LineChange::Kind::RuleOff, rule});
        }
        const int changes = static_cast<int>(m_changes.size());
        const int finalists = std::min(changes, kFinalists) + static_cast<int>(m_rules.size());
        m_effortLeft = changes + kFullEffort * (2 * kRepeats + finalists * (kRepeats + 1));
        m_effort = m_effortLeft;
    }

    AdviceReport run() {
        for (const TrialOutcome& outcome : search(repeatsOf(std::nullopt), Stage::Settle))
            keepIfBest(outcome);
        std::vector<LineChange> chosen = screen();
        chosen.insert(chosen.end(), m_rules.begin(), m_rules.end());
        const std::vector<Finalist> finalists = confirm(chosen);
        carryBack(finalists);
        return reportOn(finalists);
    }

private:
    [[nodiscard]] bool isAhead(const Score& one, const Score& other) const {
        return isBetter(one, other, m_options.objective);
    }

    void keepIfBest(const TrialOutcome& outcome) {
        if (outcome.schedule && isAhead(outcome.score, m_best.score))
            m_best = outcome;
    }

    [[nodiscard]] std::vector<Trial> repeatsOf(const std::optional<LineChange>& change) const {
        std::vector<Trial> trials;
        trials.reserve(kRepeats);
        for (int repeat = 0; repeat < kRepeats; ++repeat)
            trials.push_back({change, m_best.schedule, repeat});
        return trials;
    }

    [[nodiscard]] double secondsAllowed() const {
        return m_options.seconds.value_or(std::numeric_limits<double>::infinity());
    }

    [[nodiscard]] double secondsSpent() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_began).count();
    }

    /// Its share of the time that earlier stages have left.
    [[nodiscard]] double secondsForStage(int count, int effort) const {
        const double left = secondsAllowed() - secondsSpent();
        return std::max(0.001, left) * count * effort / m_effortLeft;
    }

    /// All searches of a stage get the same limits.
    [[nodiscard]] SearchOptions limitsFor(int count, int effort) const {
        SearchOptions limits{.objective = m_options.objective, .threads = 1};
        if (m_options.iterations)
            limits.iterations = std::max(1, static_cast<int>(1LL * *m_options.iterations * effort / kFullEffort));
        if (m_options.seconds) {
            const int turns = (count + m_workers.count() - 1) / m_workers.count();
            limits.seconds = secondsForStage(count, effort) / turns;
        }
        return limits;
    }

    /// The trial's decisions on the changed line. A new lane may show its worth only once blocks are free to take it.
    [[nodiscard]] Schedule startOf(const Trial& trial, const Problem& problem) const {
        const Schedule kept = timedFor(problem, dispatchOf(*trial.start), m_options.objective);
        if (!trial.change || !trial.change->reshapesLine())
            return kept;
        const Schedule eager = timedFor(problem, {.order = kept.order, .turnsAreDelays = true}, m_options.objective);
        return isAhead(scoreOf(problem, eager), scoreOf(problem, kept)) ? eager : kept;
    }

    /// Nothing for a change that this line cannot take, such as overtime that runs into the next day's shift.
    [[nodiscard]] std::optional<Future> futureWith(const LineChange& change) const {
        try {
            return m_future.with(change);
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    std::vector<TrialOutcome> search(const std::vector<Trial>& trials, Stage stage) {
        std::vector<TrialOutcome> outcomes(trials.size());
        if (trials.empty())
            return outcomes;
        const int count = static_cast<int>(trials.size());
        const int effort = stage == Stage::Screen ? 1 : kFullEffort;
        const SearchOptions limits = limitsFor(count, effort);
        std::atomic<int> left = m_effortLeft;
        const double deadline =
            std::min(secondsSpent() + 1.2 * secondsForStage(count, effort), secondsAllowed()) + kLateSeconds;
        m_workers.forEach(count, [&](int item, int worker) {
            if (m_control.stop.stop_requested())
                return;
            if (secondsSpent() > deadline) {
                m_ranOutOfTime = true;
                return;
            }
            const Trial& trial = trials[item];
            const std::optional<Future> changed = trial.change ? futureWith(*trial.change) : std::nullopt;
            if (trial.change && !changed)
                return;
            const Future& future = changed ? *changed : m_future;
            const Problem& problem = future.problem();
            SearchOptions options = limits;
            options.seed = Random(m_options.seed, static_cast<int>(stage) * kRepeats + trial.repeat).next();
            auto start = std::make_shared<const Schedule>(startOf(trial, problem));
            SearchResult result = runAlgorithm(problem, options, {.stop = m_control.stop, .start = std::move(start)});
            outcomes[item] = {.score = m_future.judge(future, result.schedule),
                              .isComplete = !m_control.stop.stop_requested()};
            if (stage != Stage::Screen)
                outcomes[item].schedule = std::make_shared<const Schedule>(std::move(result.schedule));
            left -= effort;
            if (worker == 0)
                m_control.report(1 - 1.0 * left / m_effort);
        });
        m_effortLeft -= count * effort;
        return outcomes;
    }

    /// One short search for each change. The best of each kind goes on, and then the best of all.
    std::vector<LineChange> screen() {
        std::vector<Trial> trials;
        trials.reserve(m_changes.size());
        for (const LineChange& change : m_changes)
            trials.push_back({change, m_best.schedule});
        const std::vector<TrialOutcome> outcomes = search(trials, Stage::Screen);
        std::vector<int> ranking;
        for (int item = 0; item < std::ssize(outcomes); ++item) {
            m_tried += outcomes[item].isComplete ? 1 : 0;
            if (outcomes[item].isComplete && isAhead(outcomes[item].score, m_best.score))
                ranking.push_back(item);
        }
        std::ranges::stable_sort(
            ranking, [&](int one, int other) { return isAhead(outcomes[one].score, outcomes[other].score); });
        std::vector<LineChange> chosen;
        std::vector<LineChange> others;
        for (const int item : ranking) {
            const bool leadsItsKind = std::ranges::count(chosen, m_changes[item].kind, &LineChange::kind) == 0;
            (leadsItsKind ? chosen : others).push_back(m_changes[item]);
        }
        chosen.insert(chosen.end(), others.begin(), others.end());
        chosen.resize(std::min<std::size_t>(chosen.size(), kFinalists));
        return chosen;
    }

    /// Fresh searches, so that luck in screening counts for nothing, and the very same for the unchanged line.
    std::vector<Finalist> confirm(const std::vector<LineChange>& changes) {
        if (changes.empty())
            return {};
        std::vector<Trial> trials = repeatsOf(std::nullopt);
        for (const LineChange& change : changes)
            std::ranges::copy(repeatsOf(change), std::back_inserter(trials));
        m_effortLeft = kFullEffort * static_cast<int>(trials.size() + changes.size());
        std::vector<TrialOutcome> outcomes = search(trials, Stage::Confirm);

        std::vector<Finalist> finalists;
        for (std::size_t group = 0; group <= changes.size(); ++group) {
            const std::span repeats(outcomes.data() + group * kRepeats, kRepeats);
            if (!std::ranges::all_of(repeats, &TrialOutcome::isComplete)) {
                if (group == 0)
                    break;
                continue;
            }
            std::ranges::stable_sort(
                repeats, [&](const auto& one, const auto& other) { return isAhead(one.score, other.score); });
            if (group > 0) {
                finalists.push_back({changes[group - 1], repeats.front(), repeats[kRepeats / 2].score});
            } else {
                m_scatter = {repeats.front().score, repeats.back().score};
                keepIfBest(repeats.front());
            }
        }
        return finalists;
    }

    /// A finalist may owe its gain to a better order that needs no change, so the unchanged line starts from it too.
    void carryBack(const std::vector<Finalist>& finalists) {
        std::vector<Trial> trials;
        for (const Finalist& finalist : finalists) {
            auto start = std::make_shared<const Schedule>(
                timedFor(m_future.problem(), dispatchOf(*finalist.best.schedule), m_options.objective));
            keepIfBest({scoreOf(m_future.problem(), *start), start});
            trials.push_back({std::nullopt, std::move(start)});
        }
        for (const TrialOutcome& outcome : search(trials, Stage::CarryBack))
            keepIfBest(outcome);
    }

    [[nodiscard]] AdviceReport reportOn(const std::vector<Finalist>& finalists) const {
        AdviceReport report{.plan = m_plan, .unchanged = m_plan, .tried = m_tried};
        report.stopped = m_control.stop.stop_requested() || m_ranOutOfTime;
        if (isAhead(m_best.score, scoreOf(m_future.problem(), m_future.schedule())))
            report.unchanged = m_future.planWith(*m_best.schedule, m_options);
        report.measure = primary(m_best.score, m_options.objective) > 0 ? m_options.objective : Objective::Makespan;
        const auto figure = [&](const Score& score) { return primary(score, report.measure); };
        report.noise = std::max(std::abs(figure(m_scatter.second) - figure(m_scatter.first)),
                                static_cast<Minutes>(kLeastNoise * static_cast<double>(figure(m_best.score))));
        for (const auto& [change, best, typical] : finalists) {
            const Minutes saved = figure(m_best.score) - figure(best.score);
            const bool pays = isAhead(typical, m_best.score) &&
                              std::min(saved, figure(m_best.score) - figure(typical)) > report.noise;
            const bool isRule = change.kind == LineChange::Kind::RuleOff;
            if (pays || isRule) {
                (isRule ? report.ruleCosts : report.suggestions)
                    .append({change, pays ? saved : 0, m_future.with(change).planWith(*best.schedule, m_options)});
            }
        }
        std::ranges::stable_sort(report.ruleCosts, std::greater{}, &Suggestion::saved);
        std::ranges::stable_sort(report.suggestions, std::greater{}, &Suggestion::saved);
        addSpareBuffers(report);
        return report;
    }

    void addSpareBuffers(AdviceReport& report) const {
        const LeanBuffers lean = leanBuffersOf(m_future.problem(), *m_best.schedule, m_options.objective);
        report.spareBuffers = lean.spare;
        report.lean = {QCoreApplication::translate("Advice", "Smaller buffers"), m_plan->project};
        for (const SpareBuffer& buffer : lean.spare) {
            Part& part = report.lean.project.parts[buffer.part];
            part.capacity = buffer.capacity;
            part.stock = std::min(part.stock, buffer.capacity);
        }
        PlanOrigin origin = report.unchanged->origin;
        origin.asEntered.reset();
        if (!m_plan->progress)
            report.lean.plan = makePlan(report.lean.project, lean.schedule, origin);
    }

    std::chrono::steady_clock::time_point m_began = std::chrono::steady_clock::now();
    PlanPtr m_plan;
    SearchOptions m_options;
    const TaskControl& m_control;
    Future m_future;
    std::vector<LineChange> m_changes;
    std::vector<LineChange> m_rules; ///< Switched off one by one. They skip the screening.
    Workers m_workers;
    TrialOutcome m_best;               ///< Of the unchanged line.
    std::pair<Score, Score> m_scatter; ///< The best and worst of its repeated searches.
    int m_effort = 0;                  ///< Counted in screening searches.
    int m_effortLeft = 0;
    std::atomic<bool> m_ranOutOfTime = false;
    int m_tried = 0;
};

} // namespace

AdviceReport advise(const PlanPtr& plan, const SearchOptions& options, const TaskControl& control) {
    return Adviser(plan, options, control).run();
}

Scenario scenarioOf(const Suggestion& suggestion, const AdviceReport& report) {
    return {textOf(suggestion.change, report.plan->project).title, suggestion.plan->project, suggestion.plan};
}

} // namespace panelplan
