#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan::plain {

/// A line on which only the order matters and any order is allowed: the blocking flow shop of the literature.
class PlainLine {
public:
    /// Empty if the problem has parts, windows, release dates, rules on order, a choice of team, a team that serves two
    /// stations, or due dates that count.
    [[nodiscard]] static std::optional<PlainLine> of(const Problem& problem, Objective objective);

    /// A part buffer, in whole units of time. Only the beam search heeds buffers.
    struct Buffer {
        int station = 0;
        std::int32_t fillTime = 0;       ///< From empty to full.
        std::int32_t fullAt = 0;         ///< When it would be full if no block came.
        std::vector<std::int32_t> needs; ///< By block: the time to make its pieces.
    };

    /// `durations` is by block, then station. Without buffers they are divided by their common factor.
    PlainLine(int stationCount, const std::vector<Minutes>& durations, std::vector<Buffer> partBuffers = {});

    [[nodiscard]] int blocks() const { return m_blocks; }
    [[nodiscard]] int stations() const { return m_stations; }
    /// The minutes in one unit of all other times here.
    [[nodiscard]] Minutes unit() const { return m_unit; }
    /// By station.
    [[nodiscard]] const std::int32_t* times(int block) const { return &m_times[block * m_stations]; }
    [[nodiscard]] std::int32_t total(int block) const;
    /// In line order.
    [[nodiscard]] const std::vector<Buffer>& buffers() const { return m_buffers; }
    /// The longest that a block takes alone on the line, with empty buffers.
    [[nodiscard]] std::int32_t longestTotal() const { return m_longestTotal; }
    [[nodiscard]] double meanTime() const { return m_meanTime; }

    /// The same line run backward, without buffers. On it each reversed order has the same makespan.
    [[nodiscard]] PlainLine mirrored() const;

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
    std::vector<Buffer> m_buffers;
    std::int32_t m_longestTotal = 0;
    double m_meanTime = 0;
};

} // namespace panelplan::plain
