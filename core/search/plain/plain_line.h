#pragma once

#include "core/problem/problem.h"

namespace panelplan::plain {

/// A line on which only the order matters and any order is allowed: the blocking flow shop of the literature.
class PlainLine {
public:
    /// Empty if the problem has parts, windows, release dates, rules on order, a choice of team, a team that serves two
    /// stations, or due dates that count.
    [[nodiscard]] static std::optional<PlainLine> of(const Problem& problem, Objective objective);

    /// `durations` is by block, then station. They are divided by their common factor.
    PlainLine(int stationCount, std::vector<Minutes> durations);

    [[nodiscard]] int blocks() const { return m_blocks; }
    [[nodiscard]] int stations() const { return m_stations; }
    /// The minutes in one unit of all other times here.
    [[nodiscard]] Minutes unit() const { return m_unit; }
    /// By station.
    [[nodiscard]] const std::int32_t* times(int block) const { return &m_times[block * m_stations]; }
    [[nodiscard]] std::int32_t total(int block) const;
    [[nodiscard]] std::int32_t longestTotal() const { return m_longestTotal; }
    [[nodiscard]] double meanTime() const { return m_meanTime; }

    /// The same line run backward, on which each reversed order has the same makespan.
    [[nodiscard]] PlainLine mirrored() const;

    /// Turns the times at which one block left each station into those of the block behind it.
    void follow(int block, std::int32_t* leave) const;
    /// When the order's last block leaves each station.
    [[nodiscard]] std::vector<std::int32_t> leaveTimes(std::span<const int> order) const;
    [[nodiscard]] std::int32_t makespan(std::span<const int> order) const { return leaveTimes(order).back(); }

private:
    int m_blocks;
    int m_stations;
    Minutes m_unit = 0;
    std::vector<std::int32_t> m_times;
    std::int32_t m_longestTotal = 0;
    double m_meanTime = 0;
};

} // namespace panelplan::plain
