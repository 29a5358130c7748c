#pragma once

#include "core/engine/search/flowshop/flow_shop.h"

#include <hwy/aligned_allocator.h>

namespace panelplan::flowshop {

/// Builds an order block by block, keeping at each step the partial orders that have wasted the least time
/// of stations and of fabrication.
///
/// Waste alone would use up the easy blocks first. Each block therefore has a price, which is credited when it is
/// placed. Times are scaled to 16 bits, so results are proposals that the caller evaluates.
class Beam {
public:
    /// The line must outlive this.
    explicit Beam(const FlowShop& line);

    /// Begins to reorder the blocks from `first` to before `end`. `prices` is by block, in units of waste.
    void start(std::span<const int> order, int first, int end, int width, std::span<const float> prices);
    /// Places one more block, and says whether that was the last.
    bool step();
    /// The whole order, once the last block is placed.
    [[nodiscard]] const std::vector<int>& order() const { return m_order; }

    struct PartStore {
        int station;
        std::uint16_t fillTime;
    };
    /// The kernel's input and output: the waste of following one partial order with each of 64 blocks at a time.
    struct Frame {
        int stations;
        std::span<const PartStore> buffers;
        int words;
        const std::uint16_t* times;  ///< For each word a row by block for each station, each buffer and the bias.
        const std::uint16_t* leave;  ///< By station, then buffer; from the time at which the first station is left.
        const std::uint64_t* unused; ///< By word.
        std::uint16_t limit;
        std::uint16_t* waste; ///< By block.
        std::uint64_t* below; ///< By word: the unused blocks whose waste is below the limit.
    };

private:
    struct Node {
        std::int32_t waste = 0; ///< Above the best of its step.
        std::int32_t entered = 0;
        std::uint64_t placed = 0; ///< A hash of the set of blocks.
        std::uint64_t lastKey = 0;
    };
    struct Layer {
        std::vector<Node> nodes;
        std::vector<std::uint16_t> leave;
        std::vector<std::uint64_t> unused;
    };
    struct Child {
        std::uint16_t waste;
        std::uint16_t block;
        std::uint32_t parent;
    };

    [[nodiscard]] std::int32_t scaled(std::int32_t time) const;
    void prepare(std::span<const int> before, std::span<const int> blocks, std::span<const float> prices);
    void chooseChildren(int wanted);
    [[nodiscard]] int follow(const Child& child, std::uint16_t* leave) const;
    void growChildren(int width);
    [[nodiscard]] int bestClosing(std::span<const int> after) const;

    const FlowShop& m_line;
    const FlowShop m_mirror;
    const double m_scale;
    const int m_entries; ///< Stations and buffers.
    std::vector<PartStore> m_buffers;
    std::vector<int> m_order;
    int m_first = 0;
    int m_width = 1;
    int m_words = 0;
    std::vector<int> m_blocks;
    std::vector<std::uint16_t> m_rows; ///< Scaled times by the index in `m_blocks`, then station or buffer.
    hwy::AlignedFreeUniquePtr<std::uint16_t[]> m_times;
    hwy::AlignedFreeUniquePtr<std::uint16_t[]> m_waste;
    std::vector<std::uint64_t> m_below;
    std::vector<std::uint64_t> m_keys;
    std::vector<std::uint64_t> m_seen;
    std::vector<int> m_histogram;
    std::vector<Child> m_found;
    std::vector<Child> m_children;
    Layer m_layer;
    Layer m_next;
    std::vector<std::uint32_t> m_history; ///< For each node of each step: its parent and its last block.
    std::vector<std::size_t> m_stepStart;
};

/// The widest beam whose history can name its parents.
constexpr int kWidestBeam = 1 << 19;

/// Runs the widest instruction set that the processor has.
void priceFollowers(const Beam::Frame& frame);

} // namespace panelplan::flowshop
