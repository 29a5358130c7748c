#include "core/engine/search/bays/station_annealer.h"
#include "core/engine/search/pack/local_search.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::hybrid {
namespace {

class StationSearch : public LocalSearch {
public:
    StationSearch(const SearchRun& run, bays::BayShop shop) : m_run(run), m_shop(std::move(shop)) {}

    /// It only polishes.
    [[nodiscard]] double workPerWolf() const override { return std::numeric_limits<double>::max(); }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const bays::StationAnnealer start(m_shop, m_shop.timesOf(*m_run.best()));
        m_wolves.assign(wolves, {start, start.times()});
    }

    double step(int index, int /*section*/, int /*worker*/, double progress, Random& random) override {
        Wolf& wolf = m_wolves[index];
        const double temperature = temperatureAt(progress, tuning::bays::kStationHot, tuning::bays::kStationCold);
        constexpr int kBatches = 32;
        double work = 0;
        for (int batch = 0; batch < kBatches; ++batch) {
            work += tuning::bays::workOfPlaces(wolf.now.advance(temperature, random));
            if (wolf.now.times().makespan < wolf.best.makespan)
                wolf.best = wolf.now.times();
        }
        return work;
    }

    [[nodiscard]] Score score(int wolf) const override { return {m_wolves[wolf].now.times().makespan * m_shop.unit()}; }
    void copy(int wolf, int leader) override { m_wolves[wolf].now = m_wolves[leader].now; }

    /// Each station has an order of its own, so a find names none.
    [[nodiscard]] Find findOf(int wolf) const override {
        return {{m_wolves[wolf].best.makespan * m_shop.unit()}, {}, m_wolves[wolf].best};
    }

    void setOut(int wolf, const Find& find, std::span<const int> /*wished*/) override {
        const auto& times = std::any_cast<const bays::BayTimes&>(find.rest);
        m_wolves[wolf] = {{m_shop, times}, times};
    }

    [[nodiscard]] Score bestScore() const override { return {best().makespan * m_shop.unit()}; }
    [[nodiscard]] Schedule bestSchedule() override {
        return Dispatcher(m_run.problem()).follow(dispatchOf(m_shop.scheduleOf(best())));
    }

private:
    struct alignas(64) Wolf {
        bays::StationAnnealer now;
        bays::BayTimes best;
    };

    [[nodiscard]] const bays::BayTimes& best() const {
        return std::ranges::min_element(m_wolves, {}, [](const Wolf& wolf) { return wolf.best.makespan; })->best;
    }

    const SearchRun& m_run;
    bays::BayShop m_shop;
    std::vector<Wolf> m_wolves;
};

} // namespace

std::unique_ptr<LocalSearch> stationSearch(const SearchRun& run) {
    std::optional<bays::BayShop> shop = bays::BayShop::of(run.problem(), run.options().objective);
    return shop ? std::make_unique<StationSearch>(run, std::move(*shop)) : nullptr;
}

} // namespace panelplan::hybrid
