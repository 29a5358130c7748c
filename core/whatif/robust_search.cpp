#include "core/whatif/robust_search.h"

#include "core/engine/search/run/search_run.h"
#include "core/engine/support/workers.h"
#include "core/engine/timing/hold_back.h"
#include "core/whatif/dispatch_moves.h"
#include "core/whatif/sampling.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace panelplan {
namespace {

/// Not the thread count, so that the result is the same on any machine.
constexpr int kWalkers = 4;
constexpr int kMovesPerRound = 1000;
/// The first temperature, as a share of the mean job's length.
constexpr double kHeat = 0.02;
/// A normal distribution's 80 % point, in standard deviations. It is far steadier than the quantile of a few runs.
constexpr double kRobustDeviations = 0.8416;

struct Moments {
    double count = 0;
    double sum = 0;
    double squares = 0;

    void add(double value) {
        ++count;
        sum += value;
        squares += value * value;
    }
    [[nodiscard]] double mean() const { return sum / count; }
    [[nodiscard]] double deviation() const { return std::sqrt(std::max(0.0, squares / count - mean() * mean())); }
};

double robustFinish(const std::vector<Minutes>& finishes) {
    Moments moments;
    for (const Minutes finish : finishes)
        moments.add(static_cast<double>(finish));
    return moments.mean() + kRobustDeviations * moments.deviation();
}

/// What all walkers share.
struct WalkSetup {
    const Problem& problem;
    DispatchMoves moves;
    Sampler sampler;
    int runs = 0; ///< In each round.
    Objective objective = Objective::Makespan;
    Score start;

    /// Whether a plan is as good as the one to start from in all but its finish.
    [[nodiscard]] bool allows(Score score) const {
        score.makespan = start.makespan;
        score.breaches = std::max(score.breaches, start.breaches);
        return !isBetter(start, score, objective);
    }
};

/// One annealing chain. A move is played on the same runs as the current plan, and dropped as soon as it falls behind.
class Walker {
public:
    Walker(const WalkSetup& setup, Dispatch start, Random random)
        : m_setup(setup), m_random(random), m_dispatcher(setup.problem), m_holdBack(setup.problem),
          m_current(std::move(start)), m_runs(setup.runs), m_finishes(setup.runs), m_trialFinishes(setup.runs) {}

    [[nodiscard]] const Dispatch& dispatch() const { return m_current; }
    [[nodiscard]] double cost() const { return m_cost; }

    /// Stands on a plan and judges it on runs that no earlier round has seen.
    void beginRound(int round) {
        follow(m_current);
        m_firstRun = round * m_setup.runs;
        m_planned = plannedMinutes(m_setup.problem, m_current);
        for (int run = 0; run < m_setup.runs; ++run) {
            m_runs[run].drawnFor.assign(m_planned.size(), 0);
            m_runs[run].actual.assign(m_planned.size(), 0);
            m_finishes[run] = play(run);
        }
        m_cost = robustFinish(m_finishes);
    }

    void join(const Walker& leader) {
        m_current = leader.m_current;
        m_finishes = leader.m_finishes;
        m_cost = leader.m_cost;
    }

    void step(double temperature) {
        m_trial = m_current;
        if (!m_setup.moves.tryMove(m_trial, m_random) || !isWithin(temperature * m_random.exponential()))
            return;
        std::swap(m_current, m_trial);
        std::swap(m_finishes, m_trialFinishes);
        m_cost = robustFinish(m_finishes);
    }

private:
    /// A move changes few visits, so a run keeps its draws and the planned minutes that they were made for.
    struct Run {
        std::vector<Minutes> drawnFor;
        std::vector<Minutes> actual;
    };

    const Schedule& follow(const Dispatch& dispatch) {
        const Schedule& schedule = m_dispatcher.follow(dispatch);
        if (m_setup.objective == Objective::JustInTime)
            m_heldBack = {m_setup.problem, m_holdBack.apply(m_dispatcher), m_setup.objective};
        return schedule;
    }

    /// The dispatch that was followed last.
    Minutes play(int run) {
        Run& draws = m_runs[run];
        for (int visit = 0; visit < std::ssize(m_planned); ++visit) {
            if (std::exchange(draws.drawnFor[visit], m_planned[visit]) != m_planned[visit])
                draws.actual[visit] = m_setup.sampler.minutes(m_firstRun + run, visit, m_planned[visit]);
        }
        m_dispatcher.repeat(m_heldBack.with(draws.actual));
        return m_dispatcher.score().makespan;
    }

    bool isWithin(double allowance) {
        // A move may leave a job with a team that may not do it, and the timetable then chooses one.
        m_trial = dispatchOf(follow(m_trial));
        if (!m_setup.allows(m_dispatcher.score()))
            return false;
        m_planned = plannedMinutes(m_setup.problem, m_trial);
        Moments loss;
        for (int run = 0; run < m_setup.runs; ++run) {
            m_trialFinishes[run] = play(run);
            loss.add(static_cast<double>(m_trialFinishes[run] - m_finishes[run]));
            if (run > 0 && loss.mean() - loss.deviation() / std::sqrt(loss.count - 1) > allowance)
                return false;
        }
        return robustFinish(m_trialFinishes) <= m_cost + allowance;
    }

    const WalkSetup& m_setup;
    Random m_random;
    Dispatcher m_dispatcher;
    HoldBack m_holdBack;
    HeldBack m_heldBack; ///< Of the dispatch that was followed last.
    Dispatch m_current;
    Dispatch m_trial;
    std::vector<Minutes> m_planned;
    std::vector<Run> m_runs;
    std::vector<Minutes> m_finishes;
    std::vector<Minutes> m_trialFinishes;
    int m_firstRun = 0;
    double m_cost = 0;
};

/// The walkers' own runs flatter them, so the choice is made on others.
Schedule steadiestOf(const std::vector<Schedule>& candidates, const WalkSetup& setup, const Sampler& sampler,
                     Workers& workers) {
    const int runs = 8 * setup.runs;
    std::vector<double> costs(candidates.size());
    workers.forEach(static_cast<int>(candidates.size()), [&](int item, int) {
        Simulator simulator(setup.problem, candidates[item], setup.objective, sampler);
        std::vector<Minutes> finishes(runs);
        for (int run = 0; run < runs; ++run)
            finishes[run] = scoreOf(setup.problem, simulator.play(run)).makespan;
        costs[item] = robustFinish(finishes);
    });
    return candidates[std::ranges::min_element(costs) - costs.begin()];
}

} // namespace

Schedule searchRobust(const Problem& problem, const Schedule& start, const RiskSettings& settings,
                      const SearchOptions& options, const TaskControl& control) {
    if (start.visits.empty())
        return start;
    SearchRun clock(problem, options, {.stop = control.stop});
    clock.setDefaultLimits(kDefaultSeconds, std::nullopt);
    const int visits = static_cast<int>(start.visits.size());
    const WalkSetup setup{problem,
                          DispatchMoves(problem),
                          Sampler(settings, RunSet::Training),
                          std::clamp(1'000'000 / visits, 8, 128),
                          options.objective,
                          scoreOf(problem, start)};

    const Dispatch dispatch = dispatchOf(start);
    const std::vector<Minutes> planned = plannedMinutes(problem, dispatch);
    const double heat = kHeat * std::accumulate(planned.begin(), planned.end(), 0.0) / visits;
    std::vector<Walker> walkers;
    walkers.reserve(kWalkers);
    for (int walker = 0; walker < kWalkers; ++walker)
        walkers.emplace_back(setup, dispatch, Random(options.seed, walker));

    Workers workers(std::min(kWalkers, clock.threadCount()));
    while (!clock.isFinished()) {
        workers.forEach(kWalkers, [&](int walker, int) { walkers[walker].beginRound(clock.iteration()); });
        std::ranges::max_element(walkers, {}, &Walker::cost)
            ->join(*std::ranges::min_element(walkers, {}, &Walker::cost));
        const double temperature = heat * (1 - clock.fraction());
        workers.forEach(kWalkers, [&](int walker, int) {
            for (int move = 0; move < kMovesPerRound && !clock.isInterrupted(); ++move)
                walkers[walker].step(temperature);
        });
        clock.endIteration(0);
        control.report(clock.fraction());
    }

    if (clock.iteration() == 0)
        return start;
    std::vector<Schedule> candidates{start};
    for (const Walker& walker : walkers) {
        if (Schedule found = timedFor(problem, walker.dispatch(), options.objective);
            setup.allows(scoreOf(problem, found)))
            candidates.push_back(std::move(found));
    }
    return steadiestOf(candidates, setup, Sampler(settings, RunSet::Selection), workers);
}

} // namespace panelplan
