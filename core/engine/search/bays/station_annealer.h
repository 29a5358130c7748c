#pragma once

#include "core/engine/search/bays/bay_shop.h"
#include "core/engine/support/random.h"

namespace panelplan::bays {

/// Anneals the order of service at one station after another, which frees a plan from first come, first served.
///
/// With the other stations as they are, each block is ready at some time and has some time to go afterwards, so a
/// station can be improved by itself. Passes go down the line and back up its mirror in turn, and each takes the times
/// to go from the pass before.
class StationAnnealer {
public:
    /// The kernel's input and output. Each trial changes the first places of the list, which is then served by the bay
    /// that is free first.
    struct Frame {
        std::span<const float> bays; ///< When they are free, in rising order.
        std::span<const BayShop::Keys> places;
        int count;
        const float* ready; ///< By place, like the next two.
        const float* work;
        const float* toGo;
        float* strains; ///< By trial: the sum over the blocks.
    };

    /// The shop must outlive this.
    StationAnnealer(const BayShop& shop, const BayTimes& start);

    /// Tries a batch of moves at the next place. The temperature is a share of the mean time. Returns the number of
    /// places that it ran.
    int advance(double temperature, Random& random);
    /// Of the last whole pass.
    [[nodiscard]] const BayTimes& times() const { return m_last; }

private:
    [[nodiscard]] int station() const { return m_last.isMirrored ? m_passed : m_stations - 1 - m_passed; }
    void beginStation();
    void beginSweep();
    void serveNext();

    const BayShop* m_shop;
    int m_stations;
    BayTimes m_last;
    BayTimes m_next;
    int m_passed = 0; ///< Stations of this pass.
    int m_sweeps = 0; ///< At this station.
    int m_place = 0;
    std::vector<int> m_list;
    std::array<std::vector<float>, 3> m_columns; ///< As in `Frame`.
    std::vector<float> m_bays;
    float m_strain = 0; ///< Of the places passed.
};

/// A block strains the plan by the fourth power of how far it would end behind a time somewhat short of the makespan.
/// The times to go count from that one. It runs the widest instruction set that the processor has.
void priceLists(const StationAnnealer::Frame& frame);

} // namespace panelplan::bays
