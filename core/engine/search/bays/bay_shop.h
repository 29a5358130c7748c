#pragma once

#include "core/engine/problem/schedule.h"

#include <array>

namespace panelplan::bays {

/// A plan of a `BayShop`, in its unit.
struct BayTimes {
    std::vector<std::int32_t> ends; ///< By station, then block.
    std::int32_t makespan = 0;
    bool isMirrored = false; ///< Time runs back from the finish.
};

/// Stations that are each a section of equal bays, with unlimited waiting places in front of each, and nothing else:
/// the hybrid flow shop of the literature. Behind the first station it is first come, first served, so the order of
/// entry makes the plan.
class BayShop {
public:
    /// So many orders are run at once, one in each vector lane.
    static constexpr int kTrials = 16;
    /// A block in a bay, by trial: the time at which it is done, and in the low bits its number from 1.
    struct alignas(4 * kTrials) Keys : std::array<std::int32_t, kTrials> {};
    /// The line after the first blocks of an order have entered.
    struct State {
        std::vector<Keys> bays; ///< By station, each with the first to be done first.
        int entered = 0;
        std::array<float, kTrials> finishes{}; ///< Their sum.
    };

    /// Empty for any other problem, and if its times do not fit the keys.
    [[nodiscard]] static std::optional<BayShop> of(const Problem& problem, Objective objective);
    /// The same line run backward.
    [[nodiscard]] BayShop mirrored() const;

    [[nodiscard]] int blocks() const { return m_blocks; }
    [[nodiscard]] std::span<const int> bayCounts() const { return m_bayCounts; }
    [[nodiscard]] int bayCount() const { return m_bayCount; }
    /// The minutes in one unit of all other times here.
    [[nodiscard]] Minutes unit() const { return m_unit; }
    [[nodiscard]] double meanTime() const { return m_meanTime; }
    /// Of the low part of a key.
    [[nodiscard]] int numberBits() const { return m_numberBits; }
    /// By number: what a block's work adds to its key.
    [[nodiscard]] const std::int32_t* steps(int station) const { return &m_steps[station * (m_blocks + 1)]; }

    [[nodiscard]] State emptyState() const { return {std::vector<Keys>(m_bayCount)}; }
    /// When the last station's bays are done, the last of them last.
    [[nodiscard]] std::int32_t endOf(const State& state, int trial, int fromLast = 0) const {
        return state.bays[m_bayCount - 1 - fromLast][trial] >> m_numberBits;
    }
    [[nodiscard]] std::int32_t time(int block, int station) const { return steps(station)[block + 1] >> m_numberBits; }
    /// What `runBays` gives for this order, by the stations of the line itself also from its mirror.
    [[nodiscard]] BayTimes timesOf(std::span<const int> order) const;
    // These two are not for a mirror.
    [[nodiscard]] BayTimes timesOf(const Schedule& schedule) const;
    [[nodiscard]] Schedule scheduleOf(const BayTimes& times) const;

private:
    int m_blocks = 0;
    std::vector<int> m_bayCounts;
    int m_bayCount = 0;
    Minutes m_unit = 0;
    double m_meanTime = 0;
    int m_numberBits = 0;
    std::vector<std::int32_t> m_steps;
    bool m_isMirrored = false;
};

/// Lets in the blocks with these numbers, and with `drains` lets all finish. It runs the widest instruction set that
/// the processor has.
void runBays(const BayShop& shop, BayShop::State& state, std::span<const BayShop::Keys> numbers, bool drains);

} // namespace panelplan::bays
