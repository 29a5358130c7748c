#pragma once

#include "core/engine/search/flowshop/flow_shop.h"
#include "core/engine/support/random.h"

#include <hwy/aligned_allocator.h>

#include <array>

namespace panelplan::flowshop {

/// Finds the best other place for many blocks at once, one in each vector lane.
///
/// Each lane takes its block out, works out the heads and tails of what remains, and prices every place from them
/// (Taillard acceleration), so a place costs one pass over the stations. Lanes are 16 bits wide where the times are
/// sure to fit, else 32.
class BlockMover {
public:
    static constexpr int kLanes = 32;
    /// Longer orders are searched a stretch at a time, which keeps the tails in the cache.
    static constexpr int kLongestStretch = 256;

    /// The line must outlive this.
    explicit BlockMover(const FlowShop& line);

    /// Sets what surrounds the stretches to come: when the block before them leaves each station, and the same for
    /// the block behind them on the mirrored line.
    void setSurroundings(std::span<const std::int32_t> head, std::span<const std::int32_t> tail);

    /// Prices the blocks at `starts`, at most `kLanes`, in a stretch of two or more. Of equal places the first wins, or
    /// the last.
    void price(std::span<const int> stretch, std::span<const int> starts, bool lastOfEquals);
    /// Prices a block from another line in each lane, with `removes` instead of the one at its start.
    void priceReplacements(std::span<const int> stretch, std::span<const int> starts, bool removes,
                           std::span<const int> incoming, bool lastOfEquals);
    /// Where the lane's block should go among the remaining ones. A block that is moved never stays where it is.
    [[nodiscard]] int place(int lane) const { return m_places[lane]; }
    /// The makespan with the block there.
    [[nodiscard]] std::int32_t makespan(int lane) const { return m_makespans[lane] + m_offset; }

    /// The kernel's input, output and scratch space.
    struct Frame {
        int stations;
        bool narrow;
        std::span<const std::uint8_t> queues;
        const std::uint32_t* times; ///< By block and station; for narrow lanes each is there twice.
        std::span<const int> stretch;
        std::span<const int> starts;
        int removed;                   ///< 0 or 1.
        std::span<const int> incoming; ///< Empty if the blocks that are taken out go back in.
        bool lastOfEquals;
        const std::int32_t* head;
        const std::int32_t* tail;
        std::uint32_t* scratch;
        std::int32_t* places;
        std::int32_t* makespans;
    };

private:
    int m_stations;
    bool m_narrow;
    std::span<const std::uint8_t> m_queues;
    std::vector<std::uint32_t> m_times;
    std::vector<std::int32_t> m_head;
    std::vector<std::int32_t> m_tail;
    std::int32_t m_offset = 0;
    hwy::AlignedFreeUniquePtr<std::uint32_t[]> m_scratch;
    std::array<std::int32_t, kLanes> m_places{};
    std::array<std::int32_t, kLanes> m_makespans{};
};

/// Runs the widest instruction set that the processor has.
void priceInsertions(const BlockMover::Frame& frame);

} // namespace panelplan::flowshop
