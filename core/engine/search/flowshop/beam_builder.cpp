#include "core/engine/search/flowshop/beam_builder.h"

#include "core/engine/search/run/tuning.h"

#include <algorithm>
#include <cmath>

namespace panelplan::flowshop {
namespace {

/// What all beams together may remember, at four bytes a node.
constexpr double kMostNodes = 32e6;
/// What a pass costs besides its nodes, in nodes.
constexpr int kPassOverhead = 8;
constexpr int kPaces = 5;

} // namespace

BeamBuilder::BeamBuilder(const FlowShop& line, int number)
    : m_backward(number % 2 == 1 && line.buffers().empty()),
      m_pace(std::pow(tuning::flowshop::kPaceOfNextBuilder, (line.buffers().empty() ? number / 2 : number) % kPaces)),
      m_line(m_backward ? line.mirrored() : line), m_beam(m_line), m_prices(line.blocks()) {}

double BeamBuilder::workPerNode() const {
    const double words = std::ceil(m_line.blocks() / 64.0);
    const auto entries = static_cast<double>(m_line.stations() + 2 * m_line.buffers().size());
    return tuning::flowshop::workPerNode(words, entries);
}

void BeamBuilder::begin(const Permutation& incumbent, double work, int builders) {
    m_order = incumbent.order;
    if (m_backward)
        std::ranges::reverse(m_order);
    // A beam cannot see how the line drains, so it keeps the incumbent's last blocks.
    m_end = m_line.blocks() - std::min(m_line.blocks() / 4,
                                       static_cast<int>(tuning::flowshop::kKeptBlocksPerStation * m_line.stations()));
    const double totalWidth = work / (workPerNode() * m_line.blocks());
    const int pricingPasses = static_cast<int>(std::min<double>(
        tuning::flowshop::kMostPricingPasses, tuning::flowshop::kPricingShare * totalWidth / (2 * kPassOverhead)));
    m_narrow = static_cast<int>(std::clamp<double>(
        tuning::flowshop::kPricingShare * totalWidth / std::max(1, pricingPasses) - kPassOverhead, 1, kWidestBeam));
    const double widest = std::min<double>(kWidestBeam, kMostNodes / builders / m_line.blocks());
    m_wide =
        static_cast<int>(std::clamp((1 - tuning::flowshop::kPricingShare) * totalWidth, 1.0, std::max(1.0, widest)));
    m_narrow = std::min(m_narrow, m_wide);
    m_passesLeft = pricingPasses + 1;
    m_result = {};
    startPass();
}

double BeamBuilder::step() {
    const int width = m_passesLeft == 1 ? m_wide : m_narrow;
    if (m_beam.step())
        endPass();
    return (width + kPassOverhead) * workPerNode();
}

void BeamBuilder::startPass() {
    m_beam.start(m_order, 0, m_end, m_passesLeft == 1 ? m_wide : m_narrow, m_prices);
}

/// The blocks left for last were the hard ones to place, so their price rises.
void BeamBuilder::endPass() {
    m_order = m_beam.order();
    const double rise = m_pace * tuning::flowshop::kPriceRise * m_line.meanTime() * m_line.stations() /
                        (1 + tuning::flowshop::kPriceRiseDecay * m_passesDone++);
    for (int position = 0; position < m_end; ++position)
        m_prices[m_order[position]] +=
            static_cast<float>(rise * std::pow((position + 0.5) / m_end, tuning::flowshop::kLatenessPower));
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
