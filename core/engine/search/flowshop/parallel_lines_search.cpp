#include "core/engine/search/flowshop/parallel_lines_search.h"

#include "core/engine/search/flowshop/order_annealer.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::hybrid {
namespace {

using flowshop::Permutation;

/// Anneals each line's order by itself, and trades blocks between the lines.
class ParallelLinesSearch : public LocalSearch {
public:
    ParallelLinesSearch(const SearchRun& run, flowshop::FlowShop line)
        : m_run(run), m_line(std::move(line)), m_lanes(run.problem().stations.front().lanes),
          m_annealers(run.threadCount()) {}

    [[nodiscard]] double workPerWolf() const override {
        return tuning::flowshop::workPerWolf(m_line.blocks(), m_line.stations());
    }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const Lines start = m_wolves.empty() ? dealtOut(m_run.best()->order) : best();
        m_wolves.assign(wolves, {start, start});
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        if (!m_annealers[worker])
            m_annealers[worker] = std::make_unique<flowshop::OrderAnnealer>(m_line);
        Wolf& wolf = m_wolves[index];
        const double temperature = temperatureAt(progress, tuning::flowshop::kLinesHot, tuning::flowshop::kLinesCold);
        constexpr int kBatches = 16;
        for (int batch = 0; batch < kBatches; ++batch) {
            Permutation& line = wolf.now[random.below(m_lanes)];
            Permutation unused;
            if (line.order.size() < 2 || random.chance(tuning::flowshop::kTradingShare))
                m_annealers[worker]->trade(wolf.now, temperature, random);
            else
                m_annealers[worker]->moveBlocks(line, unused, 1, temperature, random);
            if (makespanOf(wolf.now) < makespanOf(wolf.best))
                wolf.best = wolf.now;
        }
        return 1.5 * kBatches *
               tuning::flowshop::workPerBatch(
                   std::min(m_line.blocks() / m_lanes + 1, flowshop::BlockMover::kLongestStretch), m_line.stations());
    }

    [[nodiscard]] Score score(int wolf) const override { return {makespanOf(m_wolves[wolf].now) * m_line.unit()}; }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    /// Its order is one line after another.
    [[nodiscard]] Find findOf(int wolf) const override {
        const Lines& lines = m_wolves[wolf].best;
        Find find{{makespanOf(lines) * m_line.unit()}, {}, lines};
        for (const Permutation& line : lines)
            find.order.insert(find.order.end(), line.order.begin(), line.order.end());
        return find;
    }

    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        Lines lines = std::any_cast<const Lines&>(find.rest);
        for (Permutation& line : lines) {
            std::ranges::copy(wished.first(line.order.size()), line.order.begin());
            wished = wished.subspan(line.order.size());
            line.makespan = m_line.makespan(line.order);
        }
        m_wolves[wolf] = {lines, lines};
    }

    [[nodiscard]] Score bestScore() const override { return {makespanOf(best()) * m_line.unit()}; }
    [[nodiscard]] Schedule bestSchedule() override {
        const int stations = m_run.problem().stationCount();
        Dispatch dispatch{.lanes = std::vector<int>(m_line.blocks() * stations), .turnsAreDelays = true};
        std::vector<std::int32_t> entries(m_line.blocks());
        for (int lane = 0; lane < m_lanes; ++lane) {
            std::vector<std::int32_t> leave(m_line.stations());
            for (const int block : best()[lane].order) {
                dispatch.order.push_back(block);
                dispatch.lanes[block * stations] = lane;
                entries[block] = leave.front();
                m_line.follow(block, leave.data());
            }
        }
        std::ranges::stable_sort(dispatch.order, {}, [&](int block) { return entries[block]; });
        return Dispatcher(m_run.problem()).follow(dispatch);
    }

private:
    using Lines = std::vector<Permutation>;
    struct alignas(64) Wolf {
        Lines now;
        Lines best;
    };

    static std::int32_t makespanOf(const Lines& lines) {
        return std::ranges::max_element(lines, {}, &Permutation::makespan)->makespan;
    }

    [[nodiscard]] Lines dealtOut(std::span<const int> order) const {
        Lines lines(m_lanes);
        for (int position = 0; position < std::ssize(order); ++position)
            lines[position % m_lanes].order.push_back(order[position]);
        for (Permutation& line : lines)
            line.makespan = m_line.makespan(line.order);
        return lines;
    }

    [[nodiscard]] const Lines& best() const {
        return std::ranges::min_element(m_wolves, {}, [](const Wolf& wolf) { return makespanOf(wolf.best); })->best;
    }

    const SearchRun& m_run;
    flowshop::FlowShop m_line;
    int m_lanes;
    std::vector<std::unique_ptr<flowshop::OrderAnnealer>> m_annealers; ///< By worker.
    std::vector<Wolf> m_wolves;
};

} // namespace

std::unique_ptr<LocalSearch> parallelLinesSearch(const SearchRun& run, flowshop::FlowShop line) {
    return std::make_unique<ParallelLinesSearch>(run, std::move(line));
}

} // namespace panelplan::hybrid
