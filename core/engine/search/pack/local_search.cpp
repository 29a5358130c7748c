#include "core/engine/search/pack/local_search.h"

namespace panelplan::hybrid {

double tardinessHeat(const SearchRun& run) {
    const Objective objective = run.options().objective;
    if (objective == Objective::Makespan)
        return 1;
    const Schedule& best = *run.best();
    double late = 0;
    for (const int block : best.order) {
        const Problem::Block& rules = run.problem().blocks[block];
        late += best.finishOf(block) > rules.due.value_or(kNever) ? rules.priority : 0;
    }
    const double heat = late > 0 ? tuning::tardinessHeat(late) : 1;
    return run.features().has(Feature::Earliness) ? tuning::kEarlinessWeight * (tuning::general::kEarlinessHeat + heat)
                                                  : heat;
}

double moveScaleOf(const Problem& problem) {
    double sum = 0;
    double variation = 0; // Within each station.
    for (int station = 0; station < problem.stationCount(); ++station) {
        double stationSum = 0;
        for (int block = 0; block < problem.blockCount(); ++block) {
            const auto shortest = static_cast<double>(problem.workRange(block, station).first);
            stationSum += shortest;
            variation += shortest * shortest;
        }
        sum += stationSum;
        variation -= stationSum * stationSum / std::max(1, problem.blockCount());
    }
    const double visits = std::max(1, problem.blockCount() * problem.stationCount());
    return tuning::waves::moveScale(sum / visits, std::sqrt(std::max(0.0, variation / visits)));
}

} // namespace panelplan::hybrid
