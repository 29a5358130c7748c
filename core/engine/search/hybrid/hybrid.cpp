#include "core/engine/search/hybrid/hybrid.h"

#include "core/engine/problem/order_rules.h"
#include "core/engine/search/pack/pack.h"

#include <algorithm>

namespace panelplan {
namespace {

/// Annealing finds its best plans last. So that Stop has a good one early, each cooling is preceded by a shorter one.
void coolRepeatedly(hybrid::Pack& pack, hybrid::LocalSearch& search, double until, double leastWork) {
    double end = until;
    while (end / tuning::kCoolingGrowth * pack.workPerThread() >= leastWork)
        end /= tuning::kCoolingGrowth;
    for (; end < until / 2; end *= tuning::kCoolingGrowth)
        pack.cool(search, end);
    pack.cool(search, until);
}

} // namespace

void runHybrid(SearchRun& run, const HybridParts& parts) {
    const Problem& problem = run.problem();
    run.setDefaultLimits(kDefaultSeconds, std::nullopt);
    run.startAsEntered();
    if (run.isFinished())
        return;
    const Features features = run.features();
    if (features.areAmong(kSingleLane) && !features.has(Feature::TeamChoice) &&
        OrderRules(problem).allowsOneOrderOnly())
        run.limitIterations(tuning::kIterationsWhenDecided);

    hybrid::Pack pack(run, parts);
    const double leastWork = tuning::leastCoolingWork(problem.blockCount() * problem.stationCount());
    if (const auto flowShop = hybrid::flowShopSearch(run, parts)) {
        coolRepeatedly(pack, *flowShop, 1, leastWork);
    } else if (const auto waves = hybrid::waveSearch(run, parts)) {
        const bool servesFreely = parts.freeService && features.has(Feature::SharedTeams) &&
                                  tuning::general::isShort(problem.blockCount(), problem.stationCount());
        coolRepeatedly(pack, *waves, servesFreely ? 1 - tuning::general::kShareOfShortLine : 1, leastWork);
        if (servesFreely)
            pack.cool(*hybrid::dispatchSearch(run), 1);
    } else if (const auto bays = hybrid::baySearch(run)) {
        coolRepeatedly(pack, *bays, parts.freeService ? tuning::bays::kShareOfOrders : 1, leastWork);
        pack.cool(*hybrid::stationSearch(run), 1);
    } else if (const auto takts = parts.takts ? hybrid::taktSearch(run) : nullptr) {
        // Takts leave out a few plans, which counts only where the optimum is within reach.
        const bool isTiny = problem.blockCount() * problem.stationCount() <= tuning::takt::kTinyLine;
        coolRepeatedly(pack, *takts, isTiny ? 1 - tuning::takt::kShareOfTinyLine : 1, leastWork);
        if (isTiny)
            pack.cool(*hybrid::generalSearch(run), 1);
    } else {
        coolRepeatedly(pack, *hybrid::generalSearch(run), 1, leastWork);
    }
}

} // namespace panelplan
