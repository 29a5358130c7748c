#include "core/engine/problem/breaches.h"
#include "core/engine/search/pack/local_search.h"
#include "core/engine/search/takt/takt_annealer.h"

namespace panelplan::hybrid {
namespace {

class TaktSearch : public LocalSearch {
public:
    TaktSearch(const SearchRun& run, std::unique_ptr<const takt::TaktLine> line)
        : m_run(run), m_problem(run.problem()), m_objective(run.options().objective), m_rules(m_problem),
          m_line(std::move(line)), m_scale(std::max(1.0, moveScaleOf(m_problem))), m_annealers(run.threadCount()) {}

    [[nodiscard]] double workPerWolf() const override {
        return tuning::takt::workPerWolf(m_problem.blockCount() * m_problem.stationCount());
    }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const Sweep start = m_wolves.empty() ? firstSweep() : annealer(0).sweepOf(best().decisions);
        m_wolves.assign(wolves, {start, {start.plan.decisions(), start.score}});
        m_heat = tardinessHeat(m_run);
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        Wolf& wolf = m_wolves[index];
        const double temperature =
            temperatureAt(progress, (m_line->hasTeams ? tuning::takt::kHot : tuning::takt::kHotWithoutTeams) * m_heat,
                          tuning::takt::kCold * std::pow(m_heat, tuning::waves::kColdHeatPower));
        const int takts = annealer(worker).advance(
            wolf.now, temperature * m_scale * tuning::takt::heatOfLength(m_problem.blockCount()), random);
        if (wolf.now.isScored && isBetter(wolf.now.score, wolf.best.score, m_objective))
            wolf.best = {wolf.now.plan.decisions(), wolf.now.score};
        return tuning::takt::workPerBatch(takts, m_line->spotCount);
    }

    [[nodiscard]] Score score(int wolf) const override { return m_wolves[wolf].now.score; }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    [[nodiscard]] Find findOf(int wolf) const override {
        const Scored& found = m_wolves[wolf].best;
        return {found.score, found.decisions.order, found.decisions.wishes};
    }

    /// Wishes stay at their positions.
    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        takt::Decisions decisions{m_rules.repaired(wished), std::any_cast<const std::vector<std::int32_t>&>(find.rest)};
        // Sweeps never take on a breach, and seldom get rid of many.
        if (std::ssize(breachesOf(m_problem, decisions.order)) > find.score.breaches)
            decisions.order = find.order;
        const Sweep made = annealer(0).sweepOf(decisions);
        m_wolves[wolf] = {made, {decisions, made.score}};
    }

    [[nodiscard]] Score bestScore() const override { return best().score; }
    [[nodiscard]] Schedule bestSchedule() override { return scheduleOf(*m_line, {*m_line, best().decisions}); }

private:
    using Sweep = takt::TaktAnnealer::Sweep;
    struct Scored {
        takt::Decisions decisions;
        Score score;
    };
    struct alignas(64) Wolf {
        Sweep now;
        Scored best;
    };

    takt::TaktAnnealer& annealer(int worker) {
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<takt::TaktAnnealer>(*m_line, m_rules, m_objective, m_scale);
        return *m_annealers[worker];
    }

    [[nodiscard]] Sweep firstSweep() {
        std::optional<Sweep> first;
        for (std::vector<int>& order : firstOrders(m_run, m_rules)) {
            Sweep other =
                annealer(0).sweepOf(takt::Decisions::withoutWishes(std::move(order), m_problem.stationCount()));
            if (!first || isBetter(other.score, first->score, m_objective))
                first = std::move(other);
        }
        return *first;
    }

    [[nodiscard]] const Scored& best() const { return bestOfWolves(m_wolves, m_objective); }

    const SearchRun& m_run;
    const Problem& m_problem;
    Objective m_objective;
    OrderRules m_rules;
    std::unique_ptr<const takt::TaktLine> m_line;
    double m_scale;
    std::vector<std::unique_ptr<takt::TaktAnnealer>> m_annealers; ///< By worker, each made by the thread that uses it.
    std::vector<Wolf> m_wolves;
    double m_heat = 1;
};

} // namespace

std::unique_ptr<LocalSearch> taktSearch(const SearchRun& run) {
    auto line = takt::TaktLine::of(run.problem(), run.options().objective, *run.best());
    return line ? std::make_unique<TaktSearch>(run, std::move(line)) : nullptr;
}

} // namespace panelplan::hybrid
