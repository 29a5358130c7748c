#include "core/engine/search/flowshop/block_mover.h"

#include <algorithm>
#include <limits>

namespace panelplan::flowshop {
namespace {

/// Whether no order of a stretch can pass 16 bits. Moving all blocks in step, once for each block and station, is a
/// valid schedule in which no step is longer than the longest time; head and tail add at most a block's stay each,
/// or with queues all the blocks around the stretch.
bool fitsNarrowLanes(const FlowShop& line) {
    const int blocks = line.queues().empty() ? std::min(line.blocks(), BlockMover::kLongestStretch) : line.blocks();
    const int steps = blocks + 3 * line.stations();
    return std::int64_t{steps} * line.longestTime() < std::numeric_limits<std::uint16_t>::max();
}

} // namespace

BlockMover::BlockMover(const FlowShop& line)
    : m_stations(line.stations()), m_narrow(fitsNarrowLanes(line)), m_queues(line.queues()), m_head(m_stations),
      m_tail(m_stations),
      m_scratch(hwy::AllocateAligned<std::uint32_t>(
          static_cast<std::size_t>(std::min(line.blocks(), kLongestStretch) + 3) * m_stations * kLanes)) {
    for (const std::int32_t time : std::span(line.times(0), static_cast<std::size_t>(line.blocks()) * m_stations))
        m_times.push_back(m_narrow ? time * 0x10001U : time);
}

void BlockMover::setSurroundings(std::span<const std::int32_t> head, std::span<const std::int32_t> tail) {
    m_offset = head.front() + tail.front();
    for (int station = 0; station < m_stations; ++station) {
        m_head[station] = head[station] - head.front();
        m_tail[m_stations - 1 - station] = tail[station] - tail.front();
    }
}

void BlockMover::price(std::span<const int> stretch, std::span<const int> starts, bool lastOfEquals) {
    priceReplacements(stretch, starts, true, {}, lastOfEquals);
}

void BlockMover::priceReplacements(std::span<const int> stretch, std::span<const int> starts, bool removes,
                                   std::span<const int> incoming, bool lastOfEquals) {
    priceInsertions({m_stations, m_narrow, m_queues, m_times.data(), stretch, starts, removes ? 1 : 0, incoming,
                     lastOfEquals, m_head.data(), m_tail.data(), m_scratch.get(), m_places.data(), m_makespans.data()});
}

} // namespace panelplan::flowshop
