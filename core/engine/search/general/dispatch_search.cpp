#include "core/engine/search/general/dispatch_moves.h"
#include "core/engine/search/general/scored_dispatch.h"
#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {
namespace {

/// Simulated annealing over order, staffing and turns. A move is priced by timing the whole plan.
class DispatchSearch : public LocalSearch {
public:
    explicit DispatchSearch(const SearchRun& run)
        : m_run(run), m_problem(run.problem()), m_objective(run.options().objective), m_moves(m_problem),
          m_visits(m_problem.blockCount() * m_problem.stationCount()), m_scale(moveScaleOf(m_problem)),
          m_dispatchers(run.threadCount()) {}

    [[nodiscard]] double workPerWolf() const override { return tuning::general::workPerWolf(m_visits); }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const ScoredDispatch start{dispatchOf(*m_run.best()), m_run.bestScore()};
        m_wolves.assign(wolves, {start, start});
        m_heat = tardinessHeat(m_run);
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        if (!m_dispatchers[worker])
            m_dispatchers[worker] = std::make_unique<Dispatcher>(m_problem);
        Wolf& wolf = m_wolves[index];
        const double temperature = temperatureAt(progress, tuning::general::kHot * m_heat, tuning::general::kCold);
        anneal(wolf.now, *m_dispatchers[worker], temperature * m_scale, random);
        if (isBetter(wolf.now.score, wolf.best.score, m_objective))
            wolf.best = wolf.now;
        return tuning::general::workPerStep(m_visits);
    }

    [[nodiscard]] Score score(int wolf) const override { return m_wolves[wolf].now.score; }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    [[nodiscard]] Find findOf(int wolf) const override { return m_wolves[wolf].best.asFind(); }

    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        ScoredDispatch made{std::any_cast<const Dispatch&>(find.rest), find.score};
        if (!std::ranges::equal(wished, find.order)) {
            Dispatcher dispatcher(m_problem);
            made.dispatch = dispatchOf(
                dispatcher.firstComeFirstServed(OrderRules(m_problem).repaired(wished), made.dispatch.teams));
            made.score = dispatcher.score();
        }
        m_wolves[wolf] = {made, made};
    }

    [[nodiscard]] Score bestScore() const override { return best().score; }
    [[nodiscard]] Schedule bestSchedule() override { return Dispatcher(m_problem).follow(best().dispatch); }

private:
    struct alignas(64) Wolf {
        ScoredDispatch now;
        ScoredDispatch best;
    };

    /// Tries changes of order, or changes of service in one window of turns.
    void anneal(ScoredDispatch& plan, Dispatcher& dispatcher, double temperature, Random& random) const {
        const bool reorders = random.chance(tuning::general::kReorderShare);
        const int length =
            reorders ? m_visits : std::min(m_visits, tuning::general::kWindowWaves * m_problem.stationCount());
        const std::vector<int> visits = visitsInTurn(plan.dispatch);
        const auto window = std::span(visits).subspan(random.windowStart(length, m_visits), length);
        const auto costOf = [&](const Dispatch& dispatch, const Score& score) {
            Minutes work = 0;
            for (const int visit : window)
                work += m_problem.workMinutes(visit / m_problem.stationCount(), visit % m_problem.stationCount(),
                                              dispatch.teams[visit]);
            return weighted(score, m_objective) + tuning::general::kWorkWeight * static_cast<double>(work);
        };

        double current = costOf(plan.dispatch, plan.score);
        Dispatch trial;
        for (int move = 0; move < tuning::general::kMovesPerStep && !m_run.isInterrupted(); ++move) {
            trial = plan.dispatch;
            if (!(reorders ? m_moves.reorder(trial, random) : m_moves.changeService(trial, window, random)))
                continue;
            while (random.chance(tuning::general::kFurtherChangeChance))
                m_moves.changeService(trial, window, random);
            dispatcher.follow(trial);
            if (const double cost = costOf(trial, dispatcher.score());
                cost <= current + temperature * random.roughExponential()) {
                current = cost;
                std::swap(plan.dispatch, trial);
            }
        }
        plan.dispatch = dispatchOf(dispatcher.follow(plan.dispatch));
        plan.score = dispatcher.score();
    }

    [[nodiscard]] const ScoredDispatch& best() const { return bestOfWolves(m_wolves, m_objective); }

    const SearchRun& m_run;
    const Problem& m_problem;
    Objective m_objective;
    DispatchMoves m_moves;
    int m_visits;
    double m_scale;
    std::vector<std::unique_ptr<Dispatcher>> m_dispatchers; ///< By worker, each made by the thread that uses it.
    std::vector<Wolf> m_wolves;
    double m_heat = 1;
};

} // namespace

std::unique_ptr<LocalSearch> dispatchSearch(const SearchRun& run) {
    return std::make_unique<DispatchSearch>(run);
}

} // namespace panelplan::hybrid
