#include "core/engine/search/bays/station_annealer.h"

#include "core/engine/search/run/tuning.h"

#include <numeric>
#include <tuple>

namespace panelplan::bays {
namespace {

constexpr int kMostPlaces = tuning::bays::kReach + kMaxLanes;

} // namespace

StationAnnealer::StationAnnealer(const BayShop& shop, const BayTimes& start)
    : m_shop(&shop), m_stations(static_cast<int>(shop.bayCounts().size())), m_last(start), m_next(start),
      m_list(shop.blocks()) {
    std::iota(m_list.begin(), m_list.end(), 0);
    beginStation();
}

/// Served in the order of their latest starts, no block is later than the last pass allows.
void StationAnnealer::beginStation() {
    const int blocks = m_shop->blocks();
    const int step = m_last.isMirrored ? 1 : -1;
    const std::int32_t* ends = &m_last.ends[station() * blocks];
    std::ranges::sort(m_list, {},
                      [&](int block) { return std::tuple(-ends[block], m_shop->time(block, station()), block); });
    const double target = m_last.makespan - tuning::bays::kStrainedSpan * m_shop->meanTime();
    auto& [ready, work, toGo] = m_columns = {};
    for (const int block : m_list) {
        ready.push_back(static_cast<float>(m_passed == 0 ? 0 : m_next.ends[(station() - step) * blocks + block]));
        work.push_back(static_cast<float>(m_shop->time(block, station())));
        toGo.push_back(static_cast<float>((m_passed + 1 == m_stations ? 0 : ends[step * blocks + block]) - target));
    }
    m_sweeps = 0;
    beginSweep();
}

void StationAnnealer::beginSweep() {
    m_place = 0;
    m_strain = 0;
    m_bays.assign(m_shop->bayCounts()[station()], 0);
}

int StationAnnealer::advance(double temperature, Random& random) {
    auto& [ready, work, toGo] = m_columns;
    const int count = m_shop->blocks() - m_place;
    const int reach = std::min(count, tuning::bays::kReach + static_cast<int>(m_bays.size()));
    std::array<BayShop::Keys, kMostPlaces> places;
    for (int place = 0; place < reach; ++place)
        places[place].fill(place);
    for (int trial = 1; trial < BayShop::kTrials && reach > 1; ++trial) {
        const int other = random.between(1, reach - 1);
        const int shift = random.between(-1, 1); // Of the blocks between, which stay in a swap.
        for (int place = 0; place <= other && shift != 0; ++place)
            places[place][trial] = place + shift;
        if (shift <= 0)
            places[0][trial] = other;
        if (shift >= 0)
            places[other][trial] = 0;
    }
    std::array<float, BayShop::kTrials> strains{};
    priceLists({m_bays, std::span(places).first(reach), count, &ready[m_place], &work[m_place], &toGo[m_place],
                strains.data()});

    const auto costOf = [&](int trial) { return std::sqrt(std::sqrt(m_strain + strains[trial])); };
    int chosen = 0;
    double least = costOf(0);
    for (int trial = 1; trial < BayShop::kTrials; ++trial) {
        if (const double cost = costOf(trial) - temperature * m_shop->meanTime() * random.roughExponential();
            cost < least)
            std::tie(least, chosen) = std::pair(cost, trial);
    }
    const auto rearrange = [&]<class Value>(std::vector<Value>& values) {
        std::array<Value, kMostPlaces> before{};
        std::copy_n(&values[m_place], reach, before.begin());
        for (int place = 0; place < reach; ++place)
            values[m_place + place] = before[places[place][chosen]];
    };
    rearrange(m_list);
    std::ranges::for_each(m_columns, rearrange);
    serveNext();
    return count;
}

void StationAnnealer::serveNext() {
    const auto& [ready, work, toGo] = m_columns;
    const float end = m_bays.front() = std::max(m_bays.front(), ready[m_place]) + work[m_place];
    std::rotate(m_bays.begin(), m_bays.begin() + 1, std::upper_bound(m_bays.begin() + 1, m_bays.end(), end));
    const float behind = std::max(0.0F, end + toGo[m_place]);
    m_strain += behind * behind * behind * behind;
    m_next.ends[station() * m_shop->blocks() + m_list[m_place]] = static_cast<std::int32_t>(end);
    if (++m_place < m_shop->blocks())
        return;
    if (++m_sweeps < tuning::bays::kSweepsPerStation)
        return beginSweep();
    if (++m_passed == m_stations) {
        m_next.isMirrored = !m_last.isMirrored;
        m_next.makespan = static_cast<std::int32_t>(m_bays.back());
        std::swap(m_last, m_next);
        m_passed = 0;
    }
    beginStation();
}

} // namespace panelplan::bays
