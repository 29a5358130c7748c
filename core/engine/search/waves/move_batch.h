#pragma once

#include "core/engine/search/waves/wave_plan.h"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <array>

namespace panelplan::waves {

constexpr int kLanes = 16;

/// A change of order within the positions from `first` to `last`.
struct OrderMove {
    enum class Kind {
        Swap,   ///< The two ends change places; the teams stay at their positions.
        Later,  ///< The first block goes to the end. All blocks keep their teams.
        Earlier ///< The last block goes to the front, likewise.
    };
    Kind kind = Kind::Swap;
    int first = 0;
    int last = 0;

    void applyTo(WavePlan& plan) const;
    /// Whether the order keeps to `after` and the pins once the move is made. `positions` is by block.
    [[nodiscard]] bool isAllowed(const WavePlan& plan, const std::vector<int>& positions) const;
};

/// Up to `kLanes` moves of one kind, priced side by side in vector lanes. Lane 0 holds the widest; each further one is
/// a position narrower at its free end, which is `first` for `Earlier` and else `last`.
///
/// Prices are exact, with one exception: a swap is priced with the position's team even if the block that comes there
/// is pinned to another or needs none. The annealer times a chosen move exactly before it keeps it.
class MoveBatch {
public:
    explicit MoveBatch(const WaveModel& model);

    /// Runs the waves from the widest move's first position to before `cut`. `before` is the state before the first of
    /// them, `latest` the latest allowed state after the last.
    void price(const WavePlan& plan, const OrderMove& widest, const Ticks* before, int cut, const Ticks* latest);

    [[nodiscard]] int count() const { return std::min(kLanes, m_widest.last - m_widest.first); }
    [[nodiscard]] OrderMove move(int lane) const;
    [[nodiscard]] Ticks delay(int lane) const { return m_delays[lane]; }
    /// Of the blocks that leave the line in the waves priced.
    [[nodiscard]] float tardiness(int lane) const { return m_tardiness[lane]; }

    /// The kernel's input, output and scratch space.
    struct Frame {
        const WavePlan& plan;
        OrderMove widest;
        int laneCount;
        int cut;
        const Ticks* before;
        const Ticks* latest;
        Ticks* scratch;
        Ticks* delays;
        float* tardiness;
    };

private:
    OrderMove m_widest;
    hwy::AlignedFreeUniquePtr<Ticks[]> m_scratch;
    std::array<Ticks, kLanes> m_delays{};
    std::array<float, kLanes> m_tardiness{};
};

/// Runs the widest instruction set that the processor has.
void priceLanes(const MoveBatch::Frame& frame);

} // namespace panelplan::waves
