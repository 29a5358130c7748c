#include "core/engine/search/flowshop/beam_builder.h"

#include <algorithm>
#include <cmath>

namespace panelplan::flowshop {
namespace {

/// What all beams together may remember, at four bytes a node.
constexpr double kMostNodes = 32e6;
constexpr double kLearningShare = 0.3;
constexpr int kMostPricingPasses = 100;
/// The first pass's rise in price, as a share of a mean block's work; later ones are smaller.
constexpr double kPriceRise = 0.2;
constexpr double kPriceRiseDecay = 0.15;
/// The higher, the more the rise is confined to the very last blocks.
constexpr double kLatenessPower = 10;
constexpr double kKeptBlocksPerStation = 0.25;

} // namespace

BeamBuilder::BeamBuilder(const FlowShop& line, int number)
    : m_backward(number % 2 == 1 && line.buffers().empty()),
      m_pace(std::pow(0.7, (line.buffers().empty() ? number / 2 : number) % 5)),
      m_line(m_backward ? line.mirrored() : line), m_beam(m_line), m_prices(line.blocks()) {}

double BeamBuilder::workPerNode() const {
    const double words = std::ceil(m_line.blocks() / 64.0);
    const auto entries = static_cast<double>(m_line.stations() + 2 * m_line.buffers().size());
    return 1e-9 * (120 + 10 * entries + words * (15 + 5 * entries));
}

void BeamBuilder::begin(const Permutation& incumbent, double work, int builders) {
    m_order = incumbent.order;
    if (m_backward)
        std::ranges::reverse(m_order);
    // A beam cannot see how the line drains, so it keeps the incumbent's last blocks.
    m_end =
        m_line.blocks() - std::min(m_line.blocks() / 4, static_cast<int>(kKeptBlocksPerStation * m_line.stations()));
    const double totalWidth = work / (workPerNode() * m_line.blocks());
    const int pricingPasses = static_cast<int>(std::min<double>(kMostPricingPasses, kLearningShare * totalWidth / 16));
    m_narrow = static_cast<int>(
        std::clamp<double>(kLearningShare * totalWidth / std::max(1, pricingPasses) - 8, 1, kWidestBeam));
    const double widest = std::min<double>(kWidestBeam, kMostNodes / builders / m_line.blocks());
    m_wide = static_cast<int>(std::clamp((1 - kLearningShare) * totalWidth, 1.0, std::max(1.0, widest)));
    m_narrow = std::min(m_narrow, m_wide);
    m_passesLeft = pricingPasses + 1;
    m_result = {};
    startPass();
}

double BeamBuilder::step() {
    const int width = m_passesLeft == 1 ? m_wide : m_narrow;
    if (m_beam.step())
        endPass();
    return (width + 8) * workPerNode();
}

void BeamBuilder::startPass() {
    m_beam.start(m_order, 0, m_end, m_passesLeft == 1 ? m_wide : m_narrow, m_prices);
}

/// The blocks left for last were the hard ones to place, so their price rises.
void BeamBuilder::endPass() {
    m_order = m_beam.order();
    const double rise =
        m_pace * kPriceRise * m_line.meanTime() * m_line.stations() / (1 + kPriceRiseDecay * m_passesDone++);
    for (int position = 0; position < m_end; ++position)
        m_prices[m_order[position]] += static_cast<float>(rise * std::pow((position + 0.5) / m_end, kLatenessPower));
    if (const std::int32_t makespan = m_line.makespan(m_order);
        m_result.order.empty() || makespan < m_result.makespan) {
        m_result = {m_order, makespan};
        if (m_backward)
            std::ranges::reverse(m_result.order);
    }
    if (--m_passesLeft > 0)
        startPass();
}

} // namespace panelplan::flowshop
