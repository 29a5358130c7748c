#include "core/engine/search/flowshop/beam_builder.h"
#include "core/engine/search/pack/local_search.h"
#include "core/engine/search/waves/annealer.h"
#include "core/engine/search/waves/flow_shop_approximation.h"

#include <algorithm>

namespace panelplan::hybrid {
namespace {

using waves::Annealer;
using waves::WavePlan;

class WaveSearch : public LocalSearch {
public:
    WaveSearch(const SearchRun& run, const HybridParts& parts)
        : m_run(run), m_parts(parts), m_model(run.problem(), run.options().objective), m_annealers(run.threadCount()) {
        m_annealers.front() = std::make_unique<Annealer>(m_model);
    }

    [[nodiscard]] double workPerWolf() const override {
        return tuning::waves::workPerWolf(m_model.blocks * m_model.stations);
    }

    [[nodiscard]] int mostSections() const override {
        return std::max(1, m_model.blocks / (tuning::waves::kShortestSection + 2 * m_model.stations));
    }

    void begin(int wolves, int sections, double work) override {
        const WavePlan start(m_model, *m_run.best());
        const Score score = m_annealers.front()->scoreOf(start);
        m_sections = sections;
        m_heat = tardinessHeat(m_run);
        m_best = {start, score};
        m_copies.assign(static_cast<std::size_t>(wolves) * sections, {*m_best, *m_best});
        Random random(m_run.options().seed);
        drawCuts(random);
        // The approximation knows no dates.
        const bool usesBeam = m_parts.beam && m_model.blocks >= tuning::waves::kShortestForBeam && !m_model.hasDues &&
                              !m_model.hasReleases;
        m_builders.clear();
        if (const auto approximation =
                usesBeam ? flowShopApproximationOf(m_model.problem, *m_run.best()) : std::nullopt) {
            const int tasks = wolves * sections;
            for (int task = 0; task < tasks; ++task) {
                m_builders.push_back(std::make_unique<flowshop::BeamBuilder>(*approximation, task));
                m_builders.back()->begin({m_run.best()->order}, tuning::waves::kBeamShare * work, tasks);
            }
        }
        m_beamShare = m_builders.empty() ? 0 : tuning::waves::kBeamShare;
    }

    double step(int wolf, int section, int worker, double progress, Random& random) override {
        const int task = wolf * m_sections + section;
        // A sweep of a long line outlasts many rounds, and would hold up the beams that are still at work.
        if (!m_builders.empty())
            return m_builders[task]->isDone() ? 0 : m_builders[task]->step();
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<Annealer>(m_model);
        Copy& copy = m_copies[task];
        const double cooled = std::max(0.0, (progress - m_beamShare) / (1 - m_beamShare));
        const double hot = m_beamShare > 0 ? tuning::waves::kHotAfterBeam : tuning::waves::kHot * m_heat;
        const double cold = m_beamShare > 0 ? tuning::waves::kColdAfterBeam
                                            : tuning::waves::kCold * std::pow(m_heat, tuning::waves::kColdHeatPower);
        const Annealer::Sweep sweep{.temperature = temperatureAt(cooled, hot, cold),
                                    .firstWave = m_cuts[section],
                                    .endWave = m_cuts[section + 1],
                                    .repairs = m_parts.repair,
                                    .restaffs = m_parts.restaffing,
                                    .run = &m_run};
        copy.now.score = m_annealers[worker]->sweep(copy.now.plan, sweep, random);
        keepIfBetter(copy.best, copy.now);
        return tuning::waves::workPerWave(m_model.stations, m_model.isLinear()) * m_model.waveCount() / m_sections;
    }

    void endRound(Random& random) override {
        for (std::size_t first = 0; m_sections > 1 && first < m_copies.size(); first += m_sections) {
            Scored& whole = m_copies[first].now;
            for (int section = 1; section < m_sections; ++section)
                whole.plan.copyWaves(m_copies[first + section].now.plan, m_cuts[section], m_cuts[section + 1]);
            whole.score = m_annealers.front()->scoreOf(whole.plan);
            keepIfBetter(*m_best, whole);
            for (int section = 1; section < m_sections; ++section)
                m_copies[first + section].now = whole;
        }
        for (const Copy& copy : m_copies)
            keepIfBetter(*m_best, copy.best);
        if (!m_builders.empty() && std::ranges::all_of(m_builders, &flowshop::BeamBuilder::isDone))
            adoptBeamOrder();
        drawCuts(random);
    }

    [[nodiscard]] bool isSettled() const override { return m_builders.empty(); }

    [[nodiscard]] Score score(int wolf) const override {
        return m_model.inMinutes(m_copies[wolf * m_sections].now.score);
    }

    void copy(int wolf, int leader) override {
        for (int section = 0; section < m_sections; ++section)
            m_copies[wolf * m_sections + section].now = m_copies[leader * m_sections].now;
    }

    [[nodiscard]] Find findOf(int wolf) const override {
        const Scored& best = m_copies[wolf * m_sections].best;
        return {m_model.inMinutes(best.score), {best.plan.order().begin(), best.plan.order().end()}, best};
    }

    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        const Scored made = reordered(std::any_cast<const Scored&>(find.rest), wished);
        std::fill_n(m_copies.begin() + wolf * m_sections, m_sections, Copy{made, made});
        m_builders.clear();
    }

    [[nodiscard]] Score bestScore() const override { return m_model.inMinutes(m_best->score); }
    [[nodiscard]] Schedule bestSchedule() override {
        return Dispatcher(m_model.problem).follow(m_best->plan.dispatch());
    }

private:
    struct Scored {
        WavePlan plan;
        Score score; ///< In ticks.
    };
    /// The whole plan as one section of one wolf sees it.
    struct Copy {
        Scored now;
        Scored best;
    };

    void keepIfBetter(Scored& best, const Scored& candidate) const {
        if (isBetter(candidate.score, best.score, m_run.options().objective))
            best = candidate;
    }

    /// The teams stay at their positions.
    [[nodiscard]] Scored reordered(Scored made, std::span<const int> wished) {
        const std::vector<int> allowed = m_model.rules.repaired(wished);
        for (int position = 0; position < m_model.blocks; ++position) {
            const auto rest = made.plan.order().subspan(position);
            if (const auto distance = std::ranges::find(rest, allowed[position]) - rest.begin(); distance > 0)
                made.plan.swap(position, position + static_cast<int>(distance));
        }
        made.score = m_annealers.front()->scoreOf(made.plan);
        return made;
    }

    void adoptBeamOrder() {
        const auto best =
            std::ranges::min_element(m_builders, {}, [](const auto& builder) { return builder->result().makespan; });
        const std::vector<int> order = m_model.rules.repaired((*best)->result().order);
        m_builders.clear();
        // Where teams are scarce, the staffing found so far suits the new order better; elsewhere a greedy one does.
        Scored adopted = reordered(m_copies.front().now, order);
        const WavePlan greedy(m_model, Dispatcher(m_model.problem).firstComeFirstServed(order));
        keepIfBetter(adopted, {greedy, m_annealers.front()->scoreOf(greedy)});
        keepIfBetter(*m_best, adopted);
        for (Copy& copy : m_copies)
            copy.now = adopted;
    }

    /// No block crosses a cut, so the cuts shift from round to round.
    void drawCuts(Random& random) {
        const int length = m_model.waveCount() / m_sections;
        const int shift = random.between(-length / 2, length / 2);
        m_cuts.assign(1, 0);
        for (int section = 1; section < m_sections; ++section)
            m_cuts.push_back(section * length + shift);
        m_cuts.push_back(m_model.waveCount());
    }

    const SearchRun& m_run;
    HybridParts m_parts;
    waves::WaveModel m_model;
    std::vector<std::unique_ptr<Annealer>> m_annealers; ///< By worker, each made by the thread that uses it.
    std::vector<Copy> m_copies;                         ///< By wolf, then section.
    std::optional<Scored> m_best;
    int m_sections = 1;
    double m_heat = 1;
    std::vector<std::unique_ptr<flowshop::BeamBuilder>> m_builders; ///< Like the copies, until their order is adopted.
    double m_beamShare = 0;
    std::vector<int> m_cuts;
};

} // namespace

std::unique_ptr<LocalSearch> waveSearch(const SearchRun& run, const HybridParts& parts) {
    return run.features().areAmong(waves::kKnownFeatures) ? std::make_unique<WaveSearch>(run, parts) : nullptr;
}

} // namespace panelplan::hybrid
