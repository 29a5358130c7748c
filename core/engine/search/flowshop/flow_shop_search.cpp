#include "core/engine/search/flowshop/beam_builder.h"
#include "core/engine/search/flowshop/parallel_lines_search.h"
#include "core/engine/timing/dispatcher.h"

#include <algorithm>

namespace panelplan::hybrid {
namespace {

using flowshop::Permutation;

class FlowShopSearch : public LocalSearch {
public:
    FlowShopSearch(const SearchRun& run, const HybridParts& parts, flowshop::FlowShop line)
        : m_run(run), m_parts(parts), m_line(std::move(line)), m_annealers(run.threadCount()) {}

    [[nodiscard]] double workPerWolf() const override {
        return tuning::flowshop::workPerWolf(m_line.blocks(), m_line.stations());
    }

    [[nodiscard]] double workForHunts() const override { return tuning::flowshop::kWolvesForHunts * workPerWolf(); }

    void begin(int wolves, int /*sections*/, double work) override {
        Permutation start{m_run.best()->order, m_line.makespan(m_run.best()->order)};
        m_wolves.resize(wolves);
        const double annealingBudget = work / workPerBatch() / std::pow(m_line.blocks(), 3);
        const bool builds = m_parts.beam && m_line.queues().empty() &&
                            m_line.blocks() >= tuning::flowshop::kShortestForBeam && annealingBudget < 1;
        m_beamShare = builds ? tuning::flowshop::beamShare(annealingBudget) : 0;
        m_hot = m_line.queues().empty() ? tuning::flowshop::hot(builds ? annealingBudget : 1) *
                                              tuning::flowshop::extraHeat(m_line.blocks(), m_line.stations())
                                        : tuning::flowshop::kHotWithQueues;
        for (int index = 0; index < wolves; ++index) {
            Wolf& wolf = m_wolves[index];
            wolf.now = wolf.best = start;
            if (builds && !wolf.builder)
                wolf.builder = std::make_unique<flowshop::BeamBuilder>(m_line, index);
            if (builds)
                wolf.builder->begin(start, m_beamShare * work, wolves);
            else
                wolf.builder.reset();
        }
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        Wolf& wolf = m_wolves[index];
        if (isBuilding(wolf)) {
            const double work = wolf.builder->step();
            const Permutation& built = wolf.builder->result();
            if (!built.order.empty() && built.makespan < wolf.best.makespan)
                wolf.best = built;
            if (wolf.builder->isDone())
                wolf.now = built;
            return work;
        }
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<flowshop::OrderAnnealer>(m_line);
        const double cooled = std::max(0.0, (progress - m_beamShare) / (1 - m_beamShare));
        const double temperature = temperatureAt(cooled, m_hot, tuning::flowshop::kColdShare * m_hot);
        constexpr int kBatches = 16;
        if (m_parts.swaps && m_line.queues().empty() && random.chance(tuning::flowshop::kSwappingShare))
            m_annealers[worker]->swapRuns(wolf.now, wolf.best, kBatches * tuning::flowshop::kRunsPerBatch, temperature,
                                          random);
        else
            m_annealers[worker]->moveBlocks(wolf.now, wolf.best, kBatches, temperature, random);
        return kBatches * workPerBatch();
    }

    [[nodiscard]] Score score(int wolf) const override { return {m_wolves[wolf].now.makespan * m_line.unit(), 0}; }
    [[nodiscard]] bool isSettled() const override { return std::ranges::none_of(m_wolves, isBuilding); }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    [[nodiscard]] Find findOf(int wolf) const override {
        return {{m_wolves[wolf].best.makespan * m_line.unit()}, m_wolves[wolf].best.order};
    }

    void setOut(int wolf, const Find& /*find*/, std::span<const int> wished) override {
        const Permutation made{{wished.begin(), wished.end()}, m_line.makespan(wished)};
        m_wolves[wolf] = {made, made};
        m_beamShare = 0;
    }

    [[nodiscard]] Score bestScore() const override { return {best().makespan * m_line.unit(), 0}; }
    [[nodiscard]] Schedule bestSchedule() override {
        return Dispatcher(m_run.problem()).firstComeFirstServed(best().order);
    }

private:
    struct alignas(64) Wolf {
        Permutation now;
        Permutation best;
        std::unique_ptr<flowshop::BeamBuilder> builder;
    };

    static bool isBuilding(const Wolf& wolf) { return wolf.builder && !wolf.builder->isDone(); }

    [[nodiscard]] double workPerBatch() const {
        return tuning::flowshop::workPerBatch(std::min(m_line.blocks(), flowshop::BlockMover::kLongestStretch),
                                              m_line.stations());
    }

    [[nodiscard]] const Permutation& best() const {
        return std::ranges::min_element(m_wolves, {}, [](const Wolf& wolf) { return wolf.best.makespan; })->best;
    }

    const SearchRun& m_run;
    HybridParts m_parts;
    flowshop::FlowShop m_line;
    std::vector<std::unique_ptr<flowshop::OrderAnnealer>> m_annealers; ///< By worker.
    std::vector<Wolf> m_wolves;
    double m_beamShare = 0;
    double m_hot = 0;
};

} // namespace

std::unique_ptr<LocalSearch> flowShopSearch(const SearchRun& run, const HybridParts& parts) {
    std::optional<flowshop::FlowShop> line = flowshop::FlowShop::of(run.problem(), run.options().objective);
    if (!line || line->blocks() < 2)
        return nullptr;
    if (run.problem().hasLanes())
        return line->blocks() > run.problem().stations.front().lanes ? parallelLinesSearch(run, std::move(*line))
                                                                     : nullptr;
    return std::make_unique<FlowShopSearch>(run, parts, std::move(*line));
}

} // namespace panelplan::hybrid
