#pragma once

#include "core/engine/search/flowshop/beam.h"
#include "core/engine/search/flowshop/order_annealer.h"

namespace panelplan::flowshop {

/// Spends a budget of work on one good order: narrow beams learn the blocks' prices, then wide ones use them.
/// It works a step at a time, so that its caller can stop and report.
class BeamBuilder {
public:
    /// Builders of different numbers find different orders: they learn at different paces, and on a line without
    /// buffers every second one builds from the end.
    BeamBuilder(const FlowShop& line, int number);

    /// `work` is in nominal seconds. So many builders share the memory. Prices learned earlier are kept.
    void begin(const Permutation& incumbent, double work, int builders);
    [[nodiscard]] bool isDone() const { return m_passesLeft == 0; }
    /// Returns the work done.
    double step();
    /// The best order that the beams have built; empty before the first.
    [[nodiscard]] const Permutation& result() const { return m_result; }

private:
    [[nodiscard]] double workPerNode() const;
    void startPass();
    void endPass();

    const bool m_backward;
    const double m_pace;
    const FlowShop m_line; ///< As it is built: mirrored if backward.
    Beam m_beam;
    std::vector<float> m_prices;
    std::vector<int> m_order;
    int m_end = 0;
    int m_passesDone = 0;
    int m_passesLeft = 0;
    int m_wide = 1;
    int m_narrow = 1;
    Permutation m_result;
};

} // namespace panelplan::flowshop
