#include "core/engine/search/general/turn_annealer.h"
#include "core/engine/search/pack/local_search.h"

#include <algorithm>

namespace panelplan::hybrid {
namespace {

// Temperatures are in the model's scale.
constexpr double kTurnHot = 0.15;
constexpr double kTurnCold = 0.01;
/// The work worth giving one wolf of 100 visits.
constexpr double kTurnWolfWork = 0.1;

using turns::TurnAnnealer;
using turns::TurnPlan;

class DispatchSearch : public LocalSearch {
public:
    explicit DispatchSearch(const SearchRun& run)
        : m_run(run), m_model(run.problem(), run.options().objective), m_annealers(run.threadCount()) {
        m_annealers.front() = std::make_unique<TurnAnnealer>(m_model);
    }

    [[nodiscard]] double workPerWolf() const override {
        return kTurnWolfWork * std::pow(m_model.blocks * m_model.stations / 100.0, 2);
    }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const Scored start = scored(*m_run.best());
        m_wolves.assign(wolves, {start, start});
        m_heat = tardinessHeat(m_run);
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<TurnAnnealer>(m_model);
        Wolf& wolf = m_wolves[index];
        const double temperature = temperatureAt(progress, kTurnHot * m_heat, kTurnCold);
        wolf.now.score = m_annealers[worker]->anneal(wolf.now.plan, temperature, random);
        if (isBetter(wolf.now.score, wolf.best.score, m_run.options().objective))
            wolf.best = wolf.now;
        return 8e-6 + 6e-7 * m_model.blocks * m_model.stations;
    }

    [[nodiscard]] Score score(int wolf) const override { return m_model.inMinutes(m_wolves[wolf].now.score); }
    [[nodiscard]] std::span<const int> order(int wolf) const override { return m_wolves[wolf].now.plan.order; }

    void replace(int wolf, int leader, std::span<const int> wished) override {
        const Scored& like = m_wolves[leader].now;
        m_wolves[wolf].now =
            std::ranges::equal(wished, like.plan.order)
                ? like
                : scored(Timetable(m_model.problem)
                             .firstComeFirstServed(m_model.rules.repaired(wished), like.plan.dispatch().teams));
    }

    [[nodiscard]] Score bestScore() const override { return m_model.inMinutes(best().score); }
    [[nodiscard]] Schedule bestSchedule() override { return Timetable(m_model.problem).follow(best().plan.dispatch()); }

private:
    struct Scored {
        TurnPlan plan;
        Score score; ///< In ticks.
    };
    struct alignas(64) Wolf {
        Scored now;
        Scored best;
    };

    [[nodiscard]] Scored scored(const Schedule& schedule) {
        TurnPlan plan(m_model, schedule);
        const Score score = m_annealers.front()->scoreOf(plan);
        return {std::move(plan), score};
    }

    [[nodiscard]] const Scored& best() const {
        const auto isAhead = [this](const Wolf& one, const Wolf& other) {
            return isBetter(one.best.score, other.best.score, m_run.options().objective);
        };
        return std::ranges::min_element(m_wolves, isAhead)->best;
    }

    const SearchRun& m_run;
    waves::WaveModel m_model;
    std::vector<std::unique_ptr<TurnAnnealer>> m_annealers; ///< By worker, each made by the thread that uses it.
    std::vector<Wolf> m_wolves;
    double m_heat = 1;
};

} // namespace

std::unique_ptr<LocalSearch> dispatchSearch(const SearchRun& run) {
    return std::make_unique<DispatchSearch>(run);
}

} // namespace panelplan::hybrid
