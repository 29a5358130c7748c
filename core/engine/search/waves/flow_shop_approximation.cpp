#include "core/engine/search/waves/flow_shop_approximation.h"

#include <algorithm>
#include <cmath>

namespace panelplan::hybrid {
namespace {

/// Its unit of time is this share of the mean time from one block to the next.
constexpr double kUnitsPerBlock = 200;
/// A buffer that lasts longer than so many blocks counts as this large, to keep the beam's times in range.
constexpr double kMostBlocksBuffered = 12;

} // namespace

std::optional<flowshop::FlowShop> flowShopApproximationOf(const Problem& problem, const Schedule& schedule) {
    const auto makespan = static_cast<double>(scoreOf(problem, schedule).makespan);
    if (makespan == 0)
        return std::nullopt;
    const double unit = makespan / problem.blockCount() / kUnitsPerBlock;
    const int stations = problem.stationCount();
    std::vector<double> worked(stations);
    std::vector<double> hours(stations);
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < stations; ++station) {
            worked[station] += static_cast<double>(schedule.at(block, station).end - schedule.at(block, station).start);
            hours[station] += problem.blocks[block].work[station].hours;
        }
    }
    std::vector<Minutes> durations;
    for (const Problem::Block& block : problem.blocks) {
        for (int station = 0; station < stations; ++station) {
            const double share = hours[station] > 0 ? block.work[station].hours / hours[station] : 0;
            durations.push_back(std::llround(share * worked[station] / unit));
        }
    }

    std::vector<flowshop::FlowShop::PartStore> buffers;
    for (int type = 0; type < problem.partCount(); ++type) {
        const Problem::Part& part = problem.parts[type];
        const auto timeFor = [&](double pieces, double most) {
            return static_cast<std::int32_t>(std::lround(std::clamp(60 * pieces / part.rate / unit, 0.0, most)));
        };
        const double longestFill = kMostBlocksBuffered * kUnitsPerBlock;
        flowshop::FlowShop::PartStore& buffer = buffers.emplace_back();
        buffer.station = part.station;
        buffer.fillTime = timeFor(part.capacity, longestFill);
        buffer.fullAt = buffer.fillTime - timeFor(problem.start.stores[type].stock, buffer.fillTime);
        for (const Problem::Block& block : problem.blocks)
            buffer.needs.push_back(timeFor(block.pieces[type], longestFill));
    }
    return flowshop::FlowShop(stations, durations, std::move(buffers));
}

} // namespace panelplan::hybrid
