#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {
namespace {

constexpr double kHeatOfLateness = 0.5;
constexpr double kHeatPerLateBlock = 0.3;

} // namespace

double tardinessHeat(const SearchRun& run) {
    if (run.options().objective != Objective::Tardiness || run.bestScore().tardiness == 0)
        return 1;
    const Schedule& best = *run.best();
    int late = 0;
    for (const int block : best.order) {
        const auto& due = run.problem().blocks[block].due;
        late += due && best.at(block, best.stationCount - 1).end > *due ? 1 : 0;
    }
    return kTardinessWeight * (kHeatOfLateness + kHeatPerLateBlock * late);
}

} // namespace panelplan::hybrid
