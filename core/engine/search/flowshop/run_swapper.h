#pragma once

#include "core/engine/search/flowshop/stretch.h"

namespace panelplan::flowshop {

/// Swaps runs of blocks on a line without queues. One of the two may be empty, which moves the other.
///
/// Such a line forgets: a few blocks behind a change, its state is the old one shifted. So a swap costs about as much
/// as each run would alone in the other's place, which the present heads and tails price in one pass over the stations.
/// The kernel estimates that in 16 bits for all partners of a run, and only a swap that looks good is timed.
class RunSwapper {
public:
    static constexpr int kLongestRun = 6;
    /// Of the kernel's rows, which are by position.
    static constexpr int kRow = BlockMover::kLongestStretch + 64;

    struct Swap {
        int first = 0;
        int length = 0;
        int other = 0;
        int otherLength = 0;
    };

    /// The line must outlive this.
    explicit RunSwapper(const FlowShop& line);

    /// The stretch must outlive the swaps, and change by these alone.
    void begin(const Stretch& stretch);
    /// Draws runs until the best swap for one is accepted at this temperature, and makes it. False once `runs` are used
    /// up.
    bool makeNextSwap(int& runs, double temperature, Random& random);
    [[nodiscard]] std::int32_t makespan() const { return m_makespan; }

    /// The kernel's input. Rows of heads and tails count from their position's own base.
    struct Frame {
        int stations;
        int size;
        const std::int16_t* times; ///< A row for each station, like the next two.
        const std::int16_t* heads; ///< Of the block before the position.
        const std::int16_t* tails;
        const std::int16_t* bases; ///< A row for the heads and one for the tails. They wrap around.
        std::int16_t makespan;     ///< Likewise.
        std::int16_t* scratch;
    };

private:
    [[nodiscard]] std::int32_t* headAt(int position) { return &m_heads[position * m_stations]; }
    [[nodiscard]] std::int32_t* tailAt(int position) { return &m_tails[position * m_stations]; }
    [[nodiscard]] std::int16_t narrowed(std::int32_t time) const { return static_cast<std::int16_t>(time >> m_shift); }
    void update(int first, int end);
    [[nodiscard]] bool tryToMake(Swap swap, double allowed);

    const FlowShop& m_line;
    int m_stations;
    int m_shift = 0; ///< Makes times fit the kernel.
    std::span<int> m_blocks;
    std::int32_t m_makespan = 0;
    std::vector<std::int32_t> m_heads; ///< By position, then station, like the next.
    std::vector<std::int32_t> m_tails;
    std::vector<std::int16_t> m_rows;
    hwy::AlignedFreeUniquePtr<std::int16_t[]> m_scratch;
    std::vector<int> m_swapped;
    std::vector<std::int32_t> m_leave;
};

/// Where the best partner of so many blocks for the swap's first run begins, or -1 if none seems to cost less than the
/// limit. It runs the widest instruction set that the processor has.
[[nodiscard]] int findPartner(const RunSwapper::Frame& frame, const RunSwapper::Swap& swap, std::int16_t limit);

} // namespace panelplan::flowshop
