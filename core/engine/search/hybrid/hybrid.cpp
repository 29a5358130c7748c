#include "core/engine/search/hybrid/hybrid.h"

#include "core/engine/problem/order_rules.h"
#include "core/engine/search/pack/pack.h"
#include "core/engine/timing/timetable.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr double kFreeShare = 0.35;
/// Annealing finds its best plans last. So that Stop has a good one early, each cooling is preceded by one this many
/// times shorter, down to the least work that is worth a cooling.
constexpr double kCoolingGrowth = 10;
constexpr double kLeastCoolingWork = 0.004;

bool hasOneOrder(const Problem& problem) {
    const OrderRules rules(problem);
    int unpinned = 0;
    for (int block = 0; block < problem.blockCount(); ++block)
        unpinned += rules.firstPosition(block) < rules.lastPosition(block) ? 1 : 0;
    return unpinned <= 1;
}

bool hasOneStaffing(const Problem& problem) {
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station) {
            if (problem.teamsFor(block, station).size() > 1)
                return false;
        }
    }
    return true;
}

/// Whether a team may have to choose which of two waiting jobs to serve first.
bool hasSharedTeams(const Problem& problem) {
    return problem.blockCount() > 1 && std::ranges::any_of(problem.teams, [](const Problem::Team& team) {
               return std::ranges::count_if(team.efficiency, [](double efficiency) { return efficiency > 0; }) > 1;
           });
}

/// Wave order loses most while the line fills and empties, so leaving it pays only where that is much of the plan.
bool isShort(const Problem& problem) {
    const int visits = problem.blockCount() * problem.stationCount();
    return visits <= 48 || (visits <= 240 && problem.blockCount() <= problem.stationCount() + 6);
}

void coolRepeatedly(hybrid::Pack& pack, hybrid::LocalSearch& search, double until, double leastWork) {
    double end = until;
    while (end / kCoolingGrowth * pack.workPerThread() >= leastWork)
        end /= kCoolingGrowth;
    for (; end < until / 2; end *= kCoolingGrowth)
        pack.cool(search, end);
    pack.cool(search, until);
}

} // namespace

void runHybrid(SearchRun& run, const HybridParts& parts) {
    const Problem& problem = run.problem();
    run.setDefaultLimits(kDefaultSeconds, std::nullopt);
    run.offer(scheduleAsEntered(problem));
    // A lone block is best served by the team that finishes each visit first.
    const bool isDecided = hasOneOrder(problem) && hasOneStaffing(problem);
    if (problem.blockCount() <= 1 || (isDecided && !hasSharedTeams(problem)))
        run.markOptimal();
    run.report(static_cast<double>(primary(run.bestScore(), run.options().objective)));
    if (run.isFinished())
        return;
    if (isDecided)
        run.limitIterations(50);

    hybrid::Pack pack(run, parts);
    const int visits = problem.blockCount() * problem.stationCount();
    const double leastWork = kLeastCoolingWork * std::max(1.0, visits / 500.0);
    if (const auto flowShop = hybrid::flowShopSearch(run, parts)) {
        coolRepeatedly(pack, *flowShop, 1, leastWork);
        return;
    }
    const bool servesFreely = parts.freeService && isShort(problem) && hasSharedTeams(problem);
    coolRepeatedly(pack, *hybrid::waveSearch(run, parts), servesFreely ? 1 - kFreeShare : 1, leastWork);
    if (servesFreely)
        pack.cool(*hybrid::dispatchSearch(run), 1);
}

} // namespace panelplan
