#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan::flowshop {

/// A line on which only the order matters and any order is allowed: the flow shop of the literature, with blocking
/// wherever no queue parts two stations. A waiting place is a station without work.
class FlowShop {
public:
    /// Empty if the problem has any feature but waiting places and lanes that are whole lines of their own.
    [[nodiscard]] static std::optional<FlowShop> of(const Problem& problem, Objective objective);

    /// A part buffer, in whole units of time. Only the beam search heeds buffers.
    struct PartStore {
        int station = 0;
        std::int32_t fillTime = 0;       ///< From empty to full.
        std::int32_t fullAt = 0;         ///< When it would be full if no block came.
        std::vector<std::int32_t> needs; ///< By block: the time to make its pieces.
    };

    /// `durations` is by block, then station. Without buffers they are divided by their common factor.
    FlowShop(int stationCount, const std::vector<Minutes>& durations, std::vector<PartStore> partBuffers = {},
             std::vector<std::uint8_t> queues = {});

    [[nodiscard]] int blocks() const { return m_blocks; }
    [[nodiscard]] int stations() const { return m_stations; }
    /// The minutes in one unit of all other times here.
    [[nodiscard]] Minutes unit() const { return m_unit; }
    /// By station.
    [[nodiscard]] const std::int32_t* times(int block) const { return &m_times[block * m_stations]; }
    [[nodiscard]] std::int32_t total(int block) const;
    /// By station: whether unlimited waiting places lie behind it. Empty if there are none.
    [[nodiscard]] std::span<const std::uint8_t> queues() const { return m_queues; }
    /// In line order.
    [[nodiscard]] const std::vector<PartStore>& buffers() const { return m_buffers; }
    /// The longest that a block takes alone on the line, with empty buffers.
    [[nodiscard]] std::int32_t longestTotal() const { return m_longestTotal; }
    [[nodiscard]] std::int32_t longestTime() const { return std::ranges::max(m_times); }
    /// Of the stations with work.
    [[nodiscard]] double meanTime() const { return m_meanTime; }

    /// The same line run backward, without buffers. On it each reversed order has the same makespan.
    [[nodiscard]] FlowShop mirrored() const;

    /// Turns the times at which one block left each station into those of the block behind it. They are followed by the
    /// time at which each buffer is full again.
    void follow(int block, std::int32_t* leave) const;
    /// These times for the order's last block.
    [[nodiscard]] std::vector<std::int32_t> leaveTimes(std::span<const int> order) const;
    [[nodiscard]] std::int32_t makespan(std::span<const int> order) const { return leaveTimes(order)[m_stations - 1]; }

private:
    int m_blocks;
    int m_stations;
    Minutes m_unit;
    std::vector<std::int32_t> m_times;
    std::vector<PartStore> m_buffers;
    std::vector<std::uint8_t> m_queues;
    std::int32_t m_longestTotal = 0;
    double m_meanTime = 0;
};

} // namespace panelplan::flowshop
