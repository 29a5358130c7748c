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

/// Spends the rest of the run on the searches in which teams may serve their jobs in any order.
void searchFreely(hybrid::Pack& pack, SearchRun& run, const HybridParts& parts, double leastWork) {
    const auto takts = parts.takts ? hybrid::taktSearch(run) : nullptr;
    if (!takts) {
        coolRepeatedly(pack, *hybrid::generalSearch(run), 1, leastWork);
        return;
    }
    // Takts leave out a few plans, which counts only where the optimum is within reach.
    const bool isTiny = run.problem().blockCount() * run.problem().stationCount() <= tuning::takt::kTinyLine;
    coolRepeatedly(pack, *takts, isTiny ? std::lerp(1.0, run.fraction(), tuning::takt::kShareOfTinyLine) : 1,
                   leastWork);
    if (isTiny)
        pack.cool(*hybrid::generalSearch(run), 1);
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
                                  tuning::waves::isShort(problem.blockCount(), problem.stationCount());
        coolRepeatedly(pack, *waves, servesFreely ? tuning::waves::kShareOfShortLine : 1, leastWork);
        if (servesFreely)
            searchFreely(pack, run, parts, leastWork);
    } else if (const auto bays = hybrid::baySearch(run)) {
        coolRepeatedly(pack, *bays, parts.freeService ? tuning::bays::kShareOfOrders : 1, leastWork);
        pack.cool(*hybrid::stationSearch(run), 1);
    } else {
        searchFreely(pack, run, parts, leastWork);
    }
}

} // namespace panelplan
