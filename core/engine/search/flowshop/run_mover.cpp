#include "core/engine/search/flowshop/run_mover.h"

#include <algorithm>
#include <limits>

namespace panelplan::flowshop {
namespace {

/// Whether no order of a stretch can pass 16 bits. Moving all blocks in step, once for each block and station, is a
/// valid schedule in which no step is longer than the longest time; head and tail add at most a block's stay each.
bool fitsNarrowLanes(const FlowShop& line) {
    const std::int64_t longest = *std::max_element(line.times(0), line.times(0) + line.blocks() * line.stations());
    const int steps = std::min(line.blocks(), RunMover::kLongestStretch) + 3 * line.stations();
    return steps * longest < std::numeric_limits<std::uint16_t>::max();
}

} // namespace

RunMover::RunMover(const FlowShop& line)
    : m_stations(line.stations()), m_narrow(fitsNarrowLanes(line)), m_head(m_stations), m_tail(m_stations),
      m_scratch(hwy::AllocateAligned<std::uint32_t>(
          static_cast<std::size_t>(std::min(line.blocks(), kLongestStretch) + kLongestRun + 4) * m_stations * kLanes)) {
    for (const std::int32_t time : std::span(line.times(0), static_cast<std::size_t>(line.blocks()) * m_stations))
        m_times.push_back(m_narrow ? time * 0x10001U : time);
}

void RunMover::setSurroundings(std::span<const std::int32_t> head, std::span<const std::int32_t> tail) {
    m_offset = head.front() + tail.front();
    for (int station = 0; station < m_stations; ++station) {
        m_head[station] = head[station] - head.front();
        m_tail[m_stations - 1 - station] = tail[station] - tail.front();
    }
}

void RunMover::price(std::span<const int> stretch, std::span<const int> starts, int length, bool lastOfEquals) {
    priceRuns({m_stations, m_narrow, m_times.data(), stretch, starts, length, lastOfEquals, m_head.data(),
               m_tail.data(), m_scratch.get(), m_places.data(), m_makespans.data()});
}

} // namespace panelplan::flowshop
