#include "core/engine/search/general/sweep_annealer.h"
#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {
namespace {

class GeneralSearch : public LocalSearch {
public:
    explicit GeneralSearch(const SearchRun& run)
        : m_run(run), m_problem(run.problem()), m_objective(run.options().objective), m_rules(m_problem),
          m_scale(std::max(1.0, moveScaleOf(m_problem))), m_annealers(run.threadCount()) {
        annealer(0);
    }

    [[nodiscard]] double workPerWolf() const override {
        return tuning::general::workPerSweepingWolf(m_problem.blockCount() * m_problem.stationCount());
    }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const Sweep start = m_wolves.empty() ? firstSweep() : sweepOf(best().dispatch);
        m_wolves.assign(wolves, {start, {start.dispatch, start.score}});
        m_heat = tardinessHeat(m_run);
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        Wolf& wolf = m_wolves[index];
        const double temperature = temperatureAt(
            progress, tuning::general::sweepHot(m_problem.blockCount() * m_problem.stationCount()) * m_heat,
            tuning::general::kSweepCold * std::pow(m_heat, tuning::waves::kColdHeatPower));
        const std::size_t steps = annealer(worker).advance(wolf.now, temperature * m_scale, random);
        if (wolf.now.position == 0 && isBetter(wolf.now.score, wolf.best.score, m_objective))
            wolf.best = {wolf.now.dispatch, wolf.now.score};
        return tuning::general::workOfSteps(steps);
    }

    [[nodiscard]] Score score(int wolf) const override { return m_wolves[wolf].now.score; }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    [[nodiscard]] Find findOf(int wolf) const override {
        const ScoredDispatch& found = m_wolves[wolf].best;
        return {found.score, found.dispatch.order, found.dispatch};
    }

    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        const auto& found = std::any_cast<const Dispatch&>(find.rest);
        Dispatch dispatch = found;
        dispatch.order = m_rules.repaired(wished);
        // Sweeps never take on a breach, and seldom get rid of many.
        Sweep made = sweepOf(std::move(dispatch));
        if (made.score.breaches > find.score.breaches)
            made = sweepOf(found);
        m_wolves[wolf] = {made, {made.dispatch, made.score}};
    }

    [[nodiscard]] Score bestScore() const override { return best().score; }
    [[nodiscard]] Schedule bestSchedule() override { return timedFor(m_problem, best().dispatch, m_objective); }

private:
    using Sweep = SweepAnnealer::Sweep;
    struct ScoredDispatch {
        Dispatch dispatch;
        Score score;
    };
    struct alignas(64) Wolf {
        Sweep now;
        ScoredDispatch best;
    };

    SweepAnnealer& annealer(int worker) {
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<SweepAnnealer>(m_problem, m_rules, m_objective, m_scale);
        return *m_annealers[worker];
    }

    [[nodiscard]] Sweep sweepOf(Dispatch dispatch) {
        Sweep sweep{std::move(dispatch)};
        annealer(0).restart(sweep);
        return sweep;
    }

    /// The best of the run's plan, of its order alone and of the order by due date.
    [[nodiscard]] Sweep firstSweep() {
        const Dispatch known = dispatchOf(*m_run.best());
        Dispatch alike = annealer(0).adaptiveDispatch(known.order);
        alike.teams = known.teams;
        alike.lanes = known.lanes;
        Sweep first = sweepOf(std::move(alike));
        for (std::vector<int>& order : firstOrders(m_run, m_rules)) {
            Sweep other = sweepOf(annealer(0).adaptiveDispatch(std::move(order)));
            if (!isBetter(first.score, other.score, m_objective))
                first = std::move(other);
        }
        return first;
    }

    [[nodiscard]] const ScoredDispatch& best() const { return bestOfWolves(m_wolves, m_objective); }

    const SearchRun& m_run;
    const Problem& m_problem;
    Objective m_objective;
    OrderRules m_rules;
    double m_scale;
    std::vector<std::unique_ptr<SweepAnnealer>> m_annealers; ///< By worker, each made by the thread that uses it.
    std::vector<Wolf> m_wolves;
    double m_heat = 1;
};

} // namespace

std::unique_ptr<LocalSearch> generalSearch(const SearchRun& run) {
    return std::make_unique<GeneralSearch>(run);
}

} // namespace panelplan::hybrid
