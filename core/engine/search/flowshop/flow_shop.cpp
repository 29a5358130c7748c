#include "core/engine/search/flowshop/flow_shop.h"

#include "core/engine/problem/features.h"

#include <algorithm>
#include <numeric>

namespace panelplan::flowshop {
static_assert(2 * kMaxHorizonMinutes <= INT32_MAX, "Two makespans must add up within 32 bits.");

std::optional<FlowShop> FlowShop::of(const Problem& problem, Objective objective) {
    if (!featuresOf(problem, objective).areAmong({}))
        return std::nullopt;
    std::vector<Minutes> durations;
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station)
            durations.push_back(problem.workMinutes(block, station, problem.teamsFor(block, station).front()));
    }
    if (std::reduce(durations.begin(), durations.end()) > kMaxHorizonMinutes)
        return std::nullopt;
    return FlowShop(problem.stationCount(), durations);
}

FlowShop::FlowShop(int stationCount, const std::vector<Minutes>& durations, std::vector<PartStore> partBuffers)
    : m_blocks(static_cast<int>(durations.size()) / stationCount), m_stations(stationCount),
      m_unit(partBuffers.empty() ? 0 : 1), m_buffers(std::move(partBuffers)) {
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
        m_meanTime += total(block) / static_cast<double>(m_times.size());
    }
}

std::int32_t FlowShop::total(int block) const {
    return std::reduce(times(block), times(block) + m_stations);
}

FlowShop FlowShop::mirrored() const {
    FlowShop mirror = *this;
    mirror.m_buffers.clear();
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
        leave[station] = time = std::max(time + work[station], leave[std::min(station + 1, last)]);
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
