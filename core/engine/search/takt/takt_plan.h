#pragma once

#include "core/engine/search/takt/takt_line.h"

#include <array>

namespace panelplan::takt {

/// What overrules first come, first served for one block at one station, a byte each. 0 leaves it to the line.
enum class Wish { Team, JobDelay, NextLane, MoveDelay };
/// Teams and lanes count from 1, and delays in the line's `delayUnit`, up to this.
constexpr int kLongestDelay = 127;

[[nodiscard]] constexpr int shiftOf(Wish wish) {
    return 8 * static_cast<int>(wish);
}
[[nodiscard]] constexpr int valueOf(std::int32_t wishes, Wish wish) {
    return wishes >> shiftOf(wish) & 0xFF;
}
[[nodiscard]] constexpr std::int32_t withValue(std::int32_t wishes, Wish wish, int value) {
    return (wishes & ~(0xFF << shiftOf(wish))) | value << shiftOf(wish);
}

/// A plan's decisions without its times.
struct Decisions {
    std::vector<int> order;
    /// By station, then position. They begin with those for station -1, the way onto the line.
    std::vector<std::int32_t> wishes;

    [[nodiscard]] static Decisions withoutWishes(std::vector<int> order, int stations) {
        const std::size_t count = order.size() * (stations + 1);
        return {std::move(order), std::vector<std::int32_t>(count)};
    }

    [[nodiscard]] std::int32_t& wishesAt(int station, int position) {
        return wishes[(station + 1) * order.size() + position];
    }
    [[nodiscard]] std::int32_t wishesAt(int station, int position) const {
        return wishes[(station + 1) * order.size() + position];
    }
};

/// Says which position of a plan gives a block's data, and which its wishes.
[[nodiscard]] constexpr std::int32_t ticketOf(int blockRow, int wishRow) {
    return blockRow | wishRow << 16;
}
[[nodiscard]] constexpr int blockRowOf(std::int32_t ticket) {
    return ticket & 0xFFFF;
}
[[nodiscard]] constexpr int wishRowOf(std::int32_t ticket) {
    return ticket >> 16;
}
static_assert(kMaxBlocks < 1 << 15 && kMaxTeams < 0xFF);

/// So many values of a column are read at once.
constexpr int kChunk = 16;
struct alignas(4 * kChunk) Chunk {
    std::array<std::int32_t, kChunk> values{};
};

/// Decisions as the kernel reads them: the line's columns in the order of entry, and behind them those of the wishes.
class TaktPlan {
public:
    TaktPlan() = default;
    TaktPlan(const TaktLine& line, const Decisions& decisions);

    [[nodiscard]] Decisions decisions() const;
    [[nodiscard]] const std::vector<int>& order() const { return m_order; }
    /// To try a change on. It must be put back before any other call.
    [[nodiscard]] std::vector<int>& order() { return m_order; }
    [[nodiscard]] const std::int32_t* column(int index) const { return m_table[index * m_chunks].values.data(); }
    [[nodiscard]] int wishColumn(int station) const { return m_firstWishes + 1 + station; }
    [[nodiscard]] std::int32_t& wishesAt(int station, int position) { return cell(wishColumn(station), position); }

    /// Gives the positions from `first` on these tickets, which name only each other.
    void rearrange(int first, std::span<const std::int32_t> tickets);

private:
    [[nodiscard]] std::int32_t& cell(int column, int position) {
        return m_table[column * m_chunks + position / kChunk].values[position % kChunk];
    }

    std::vector<int> m_order;
    int m_chunks = 0; ///< Of a column.
    int m_firstWishes = 0;
    int m_columns = 0;
    std::vector<Chunk> m_table;
    std::vector<std::int32_t> m_moved;
};

} // namespace panelplan::takt
