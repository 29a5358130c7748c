#include "core/engine/search/bays/bay_shop.h"
#include "core/engine/search/general/sequencing.h"
#include "core/engine/search/pack/local_search.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::hybrid {
namespace {

using bays::BayShop;

/// Simulated annealing over the order of entry, in sweeps. Every other wolf works on the mirrored line, as either end
/// may be the harder one to get right.
class BaySearch : public LocalSearch {
public:
    BaySearch(const SearchRun& run, const BayShop& shop)
        : m_run(run), m_shops{shop, shop.mirrored()}, m_blocks(shop.blocks()), m_scratch(run.threadCount()) {}

    [[nodiscard]] double workPerWolf() const override {
        return tuning::bays::workPerWolf(m_blocks * m_run.problem().stationCount());
    }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const int known = static_cast<int>(m_wolves.size());
        m_wolves.resize(wolves);
        for (int index = 0; index < wolves; ++index) {
            Wolf& wolf = m_wolves[index];
            if (index >= known)
                wolf.best = planOf(m_run.best()->order, index % 2 == 1);
            wolf.now = wolf.best;
            wolf.state = shopOf(wolf.now).emptyState();
        }
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        Wolf& wolf = m_wolves[index];
        const double temperature =
            temperatureAt(progress, tuning::bays::kHot, tuning::bays::kCold) * m_shops[0].meanTime();
        const int visits = (m_blocks - wolf.state.entered) * m_run.problem().stationCount();
        advance(wolf, m_scratch[worker], temperature, random);
        if (wolf.now.makespan < wolf.best.makespan)
            wolf.best = wolf.now;
        return tuning::bays::workOfVisits(visits);
    }

    [[nodiscard]] Score score(int wolf) const override { return {m_wolves[wolf].now.makespan}; }

    void copy(int wolf, int leader) override {
        m_wolves[wolf].now = m_wolves[leader].now;
        m_wolves[wolf].state = m_wolves[leader].state;
    }

    [[nodiscard]] Find findOf(int wolf) const override {
        const Plan& found = m_wolves[wolf].best;
        Find find{{found.makespan}, found.order, found.isMirrored};
        if (found.isMirrored)
            std::ranges::reverse(find.order);
        return find;
    }

    void setOut(int wolf, const Find& find, std::span<const int> wished) override {
        const Plan made = planOf(wished, std::any_cast<bool>(find.rest));
        m_wolves[wolf] = {made, made, shopOf(made).emptyState()};
    }

    [[nodiscard]] Score bestScore() const override { return {best().makespan}; }
    [[nodiscard]] Schedule bestSchedule() override {
        return Dispatcher(m_run.problem())
            .follow(dispatchOf(m_shops[0].scheduleOf(shopOf(best()).timesOf(best().order))));
    }

private:
    struct Plan {
        std::vector<int> order;
        bool isMirrored = false;
        Minutes makespan = 0;
    };
    struct alignas(64) Wolf {
        Plan now;
        Plan best;
        BayShop::State state; ///< Up to the position that the sweep has reached.
    };
    struct alignas(64) Scratch {
        BayShop::State state;
        std::vector<BayShop::Keys> numbers;
    };

    [[nodiscard]] const BayShop& shopOf(const Plan& plan) const { return m_shops[plan.isMirrored ? 1 : 0]; }

    /// The mirrored line takes the order from its end.
    [[nodiscard]] Plan planOf(std::span<const int> order, bool isMirrored) const {
        Plan plan{{order.begin(), order.end()}, isMirrored};
        if (isMirrored)
            std::ranges::reverse(plan.order);
        plan.makespan = shopOf(plan).timesOf(plan.order).makespan * shopOf(plan).unit();
        return plan;
    }

    /// Runs the order and a batch of moves from the sweep's position, and makes at most one of them.
    void advance(Wolf& wolf, Scratch& scratch, double temperature, Random& random) const {
        const BayShop& shop = shopOf(wolf.now);
        std::vector<int>& order = wolf.now.order;
        const int first = wolf.state.entered;
        scratch.numbers.resize(m_blocks - first);
        for (int position = first; position < m_blocks; ++position)
            scratch.numbers[position - first].fill(order[position] + 1);
        std::array<Exchange, BayShop::kTrials> moves;
        for (int trial = 1; trial < BayShop::kTrials; ++trial) {
            const int room = random.chance(tuning::bays::kNearShare)
                                 ? std::min<int>(m_blocks - 1 - first, tuning::bays::kNear)
                                 : m_blocks - 1 - first;
            const Exchange& move = moves[trial] =
                drawExchange(m_run.problem(), order, first, first + random.between(1, room), random);
            BayShop::Keys* numbers = scratch.numbers.data();
            for (const auto& [from, to] :
                 {std::pair(move.second, move.end), {move.firstEnd, move.second}, {first, move.firstEnd}}) {
                for (int position = from; position < to; ++position)
                    (*numbers++)[trial] = order[position] + 1;
            }
        }
        scratch.state = wolf.state;
        runBays(shop, scratch.state, scratch.numbers, true);

        // Most moves leave the last finish as it is, so those of the other bays and blocks count too.
        const int lastBays = shop.bayCounts().back();
        const auto costOf = [&](int trial) {
            double ends = 0;
            for (int bay = 0; bay < lastBays; ++bay)
                ends += shop.endOf(scratch.state, trial, bay);
            return std::lerp(shop.endOf(scratch.state, trial), ends / lastBays, tuning::bays::kOtherBaysWeight) +
                   tuning::bays::kMeanFinishWeight * scratch.state.finishes[trial] / m_blocks;
        };
        int chosen = 0;
        double least = costOf(0);
        for (int trial = 1; trial < BayShop::kTrials; ++trial) {
            if (const double cost = costOf(trial) - temperature * random.roughExponential(); cost < least)
                std::tie(least, chosen) = std::pair(cost, trial);
        }
        moves[chosen].applyTo(order);
        wolf.now.makespan = shop.endOf(scratch.state, chosen) * shop.unit();

        if (first + 2 == m_blocks) {
            wolf.state = shop.emptyState();
            return;
        }
        scratch.numbers.front().fill(order[first] + 1);
        runBays(shop, wolf.state, std::span(scratch.numbers).first(1), false);
    }

    [[nodiscard]] const Plan& best() const {
        return std::ranges::min_element(m_wolves, {}, [](const Wolf& wolf) { return wolf.best.makespan; })->best;
    }

    const SearchRun& m_run;
    std::array<BayShop, 2> m_shops;
    int m_blocks;
    std::vector<Scratch> m_scratch; ///< By worker.
    std::vector<Wolf> m_wolves;
};

} // namespace

std::unique_ptr<LocalSearch> baySearch(const SearchRun& run) {
    const std::optional<BayShop> shop = BayShop::of(run.problem(), run.options().objective);
    return shop ? std::make_unique<BaySearch>(run, *shop) : nullptr;
}

} // namespace panelplan::hybrid
