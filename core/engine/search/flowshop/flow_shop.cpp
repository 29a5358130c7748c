#include "core/engine/search/flowshop/flow_shop.h"

#include "core/engine/problem/features.h"

#include <algorithm>
#include <numeric>

namespace panelplan::flowshop {
static_assert(2 * kMaxHorizonMinutes <= INT32_MAX, "Two makespans must add up within 32 bits.");

std::optional<FlowShop> FlowShop::of(const Problem& problem, Objective objective) {
    if (!featuresOf(problem, objective).areAmong({Feature::WaitingPlaces, Feature::Lanes}) ||
        problem.sectionCount() != 1 || !hasEqualLanes(problem))
        return std::nullopt;
    std::vector<int> stations; // -1 for a waiting place.
    std::vector<std::uint8_t> queues;
    for (int station = 0; station < problem.stationCount(); ++station) {
        const int places = problem.stations[station].waiting;
        if (places >= problem.blockCount() && station > 0)
            queues.back() = 1;
        else if (places <= kMaxStations)
            stations.insert(stations.end(), places, -1);
        else
            return std::nullopt;
        stations.push_back(station);
        queues.resize(stations.size());
    }
    if (stations.size() > kMaxStations)
        return std::nullopt;
    std::vector<Minutes> durations;
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (const int station : stations)
            durations.push_back(station < 0 ? 0 : problem.workRange(block, station).first);
    }
    if (std::reduce(durations.begin(), durations.end()) > kMaxHorizonMinutes)
        return std::nullopt;
    if (std::ranges::count(queues, 1) == 0)
        queues.clear();
    return FlowShop(static_cast<int>(stations.size()), durations, {}, std::move(queues));
}

FlowShop::FlowShop(int stationCount, const std::vector<Minutes>& durations, std::vector<PartStore> partBuffers,
                   std::vector<std::uint8_t> queues)
    : m_blocks(static_cast<int>(durations.size()) / stationCount), m_stations(stationCount),
      m_unit(partBuffers.empty() ? 0 : 1), m_buffers(std::move(partBuffers)), m_queues(std::move(queues)) {
    int working = 0;
    for (int station = 0; station < m_stations; ++station) {
        bool works = false;
        for (std::size_t visit = station; visit < durations.size() && !works; visit += m_stations)
            works = durations[visit] > 0;
        working += works ? 1 : 0;
    }
    std::ranges::stable_sort(m_buffers, {}, &PartStore::station);
    for (const Minutes duration : durations)
        m_unit = std::gcd(m_unit, duration);
    m_unit = std::max<Minutes>(m_unit, 1);
    for (const Minutes duration : durations)
        m_times.push_back(static_cast<std::int32_t>(duration / m_unit));
    for (int block = 0; block < m_blocks; ++block) {
        std::int32_t alone = total(block);
        for (const PartStore& buffer : m_buffers)
            alone += buffer.needs[block];
        m_longestTotal = std::max(m_longestTotal, alone);
        m_meanTime += total(block) / static_cast<double>(m_blocks * std::max(1, working));
    }
}

std::int32_t FlowShop::total(int block) const {
    return std::reduce(times(block), times(block) + m_stations);
}

FlowShop FlowShop::mirrored() const {
    FlowShop mirror = *this;
    mirror.m_buffers.clear();
    if (!m_queues.empty())
        std::reverse(mirror.m_queues.begin(), mirror.m_queues.end() - 1);
    for (auto row = mirror.m_times.begin(); row != mirror.m_times.end(); row += m_stations)
        std::reverse(row, row + m_stations);
    return mirror;
}

void FlowShop::follow(int block, std::int32_t* leave) const {
    const std::int32_t* work = times(block);
    const int last = m_stations - 1;
    std::int32_t time = leave[0];
    std::int32_t* full = leave + m_stations;
    auto buffer = m_buffers.begin();
    for (int station = 0; station <= last; ++station) {
        for (const std::int32_t arrival = time; buffer != m_buffers.end() && buffer->station == station;
             ++buffer, ++full) {
            *full = std::max(*full, arrival) + buffer->needs[block];
            time = std::max(time, *full - buffer->fillTime);
        }
        const std::int32_t end = time + work[station];
        time = std::max(end, leave[std::min(station + 1, last)]);
        leave[station] = !m_queues.empty() && m_queues[station] != 0 ? end : time;
    }
}

std::vector<std::int32_t> FlowShop::leaveTimes(std::span<const int> order) const {
    std::vector<std::int32_t> leave(m_stations);
    for (const PartStore& buffer : m_buffers)
        leave.push_back(buffer.fullAt);
    for (const int block : order)
        follow(block, leave.data());
    return leave;
}

} // namespace panelplan::flowshop
