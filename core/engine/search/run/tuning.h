#pragma once

#include <algorithm>
#include <cmath>

namespace panelplan::tuning {

// Every tuned value of the default search. Each group names the benchmark that chose it; docs/research/benchmarks.md
// has the commands. Temperatures are shares of `moveScaleOf`, or on a flow shop of the mean time. Work is in nominal
// seconds, which only fix what an iteration is: the pack measures the machine's real speed.

// By `./dev bench` on the yard and mixed cases and on Taillard's instances; `bench-ablation` shows their worth.
constexpr double kWorkPerIteration = 0.002; ///< For each thread.
constexpr int kMostWolves = 16;
constexpr double kSelectionFrom = 0.3; ///< Hot wolves differ by chance alone, so none is replaced before this progress.
constexpr double kReplacementsPerWolf = 3;
constexpr double kHuntingShare = 0.5; ///< Of a cooling's time.
constexpr int kMostHunts = 50;
constexpr double kRoundsPerHunt = 3;   ///< At least.
constexpr double kFirstHuntFrom = 0.3; ///< The progress of a cooling to which wolves are warmed again,
constexpr double kLastHuntFrom = 0.65;
constexpr double kHuntsUntil = 1.15;       ///< and at which they end.
constexpr double kStride = 0.1;            ///< The share of the order that a wolf takes from its leader, on average.
constexpr double kApart = 0.2;             ///< The share of their neighbours in which dens must differ at first.
constexpr double kCoolingGrowth = 10;      ///< Each cooling is so many times longer than the one before.
constexpr int kIterationsWhenDecided = 50; ///< If nothing is open but the teams' order of service.
constexpr double kTimePerOffer = 50; ///< Timing the best plan holds up all threads, so it gets one part in so many.
inline double leastCoolingWork(int visits) {
    return 0.004 * std::max(1.0, visits / 500.0);
}
inline double secondsPerRound(double limit) {
    return std::clamp(limit / 400, 2e-4, 0.02);
}

// By `./dev bench --objective tardiness` on yard cases with due dates.
constexpr double kTardinessWeight = 32; ///< Minutes of makespan for one of tardiness. What is kept is ranked strictly.
constexpr double kEarlinessWeight = 16; ///< Likewise; tardiness then counts so many times more too.
constexpr double kBreachWeight = 1e12;
inline double tardinessHeat(double lateBlocks) {
    return kTardinessWeight * (0.5 + 0.3 * lateBlocks);
}

/// By `./dev bench --time 5` on the yard and mixed cases.
namespace waves {
constexpr double kHot = 0.095;
constexpr double kCold = 0.014;
constexpr double kColdHeatPower = 0.5; ///< Below 1, so that a cooling for tardiness ends cold enough for the makespan.
constexpr int kShortestSection = 24;
constexpr int kShortestForBeam = 100; ///< From this length on, a beam builds a better order than annealing finds.
constexpr double kBeamShare = 0.3;
constexpr double kHotAfterBeam = 0.025;
constexpr double kColdAfterBeam = 0.006;
constexpr int kReach = 32; ///< Of a move, in positions. So a move costs the same on a line of any length.
constexpr int kLookAhead = 4;
constexpr int kBatchesPerWave = 2;
constexpr double kFarShare = 0.3;
constexpr double kSwapShare = 0.75;
constexpr double kRepairMargin = 0.22; ///< By how much a change of order may miss and still be restaffed.
constexpr int kRepairTries = 5;
constexpr double kRestaffTriesPerJob = 0.6;
constexpr double kStaffingTemperature = 0.28; ///< Of the order's: random teams would hide which orders are good.
constexpr double kStretchShare = 0.6;
constexpr int kLongestStretch = 12;
// Slack and fast teams let later changes of order fit, so they are worth a little besides the delay.
constexpr double kSlackWanted = 0.55;
constexpr double kSlackWeightPerStation = 0.011;
constexpr double kDurationWeightPerStation = 0.008;
constexpr int kMostStationsWeighed = 30;
constexpr double kShareOfShortLine = 0.4; ///< The rest goes to takts.
/// Wave order loses most while the line fills and empties, so leaving it pays only where that is much of the plan.
inline bool isShort(int blocks, int stations) {
    return blocks * stations <= (blocks <= stations + 6 ? 240 : 48);
}
inline double moveScale(double mean, double deviation) {
    return 0.3 * mean + 2 * deviation;
}
inline double workPerWolf(int visits) {
    return 0.3 * std::pow(visits / 160.0, 1.3);
}
inline double workPerWave(int stations, bool isLinear) {
    return (isLinear ? 1.9e-6 : 3.4e-6) * (stations + 2);
}
} // namespace waves

/// By `./dev bench --ms-per-visit 10` on Taillard's instances.
namespace flowshop {
constexpr double kColdShare = 0.36;
constexpr int kWolvesForHunts = 4;
constexpr double kHotWithQueues = 0.06;
constexpr double kSwappingShare = 0.85; ///< Of the steps on a line without queues.
constexpr int kRunsPerBatch = 100;      ///< So many seek a partner in the time of one batch of moves.
constexpr double kSwapHeat = 0.7;
constexpr double kLongerRunChance = 0.4;
constexpr double kEmptyPartnerChance = 0.4;
// For lines side by side.
constexpr double kLinesHot = 0.12;
constexpr double kLinesCold = 0.02;
constexpr double kTradingShare = 0.5;
constexpr double kHandOverChance = 0.1;
constexpr double kImbalance = 0.5; ///< A line that ends so far from the mean counts as much again.
constexpr int kShortestForBeam = 30;
constexpr double kPricingShare = 0.3; ///< Of the beam's work, for the narrow passes that learn the blocks' prices.
constexpr int kMostPricingPasses = 100;
constexpr double kPriceRise = 0.2; ///< In the first pass, as a share of a mean block's work.
constexpr double kPriceRiseDecay = 0.15;
constexpr double kPaceOfNextBuilder = 0.7;
constexpr double kLatenessPower = 10; ///< The higher, the more the rise is confined to the very last blocks.
constexpr double kKeptBlocksPerStation = 0.25;
// Annealing gets further than a beam once it has about blocks^3 batches. `budget` is the share of those that it has.
// Each tenfold shortfall gives 22 % more of the work to the beam, and warms the beam's order a third less.
inline double beamShare(double budget) {
    return std::clamp(-0.22 * std::log10(budget), 0.1, 0.6);
}
inline double hot(double budget) {
    return std::clamp(0.1 * std::pow(budget, 0.15), 0.025, 0.1);
}
/// The fewer blocks and the more stations, the higher the ridges between good orders.
inline double extraHeat(int blocks, int stations) {
    return blocks > 150 ? 1 : std::clamp(std::pow(100.0 / blocks, 0.45) * std::pow(stations / 10.0, 0.3), 1.0, 1.45);
}
inline double workPerWolf(int blocks, int stations) {
    return 2.2 * std::pow(blocks / 100.0, 3.5) * std::pow(stations / 10.0, 1.4);
}
inline double workPerBatch(int blocks, int stations) {
    return 1e-6 + 11e-9 * blocks * (stations + 2);
}
inline double workPerNode(double words, double rows) {
    return 1e-9 * (120 + 10 * rows + words * (15 + 5 * rows));
}
} // namespace flowshop

/// By `./dev bench --time 5` on the real lines.
namespace general {
constexpr double kSweepCold = 0.004;
constexpr double kEarlinessHeat = 3;
constexpr int kMovesPerPosition = 8;
constexpr double kOrderShare = 0.6;
constexpr double kOrderShareWithoutTeams = 0.8;
constexpr double kSwapShare = 0.6;
constexpr double kFurtherChangeChance = 0.3;
constexpr int kOrderTries = 4;
constexpr int kMendTries = 3;
constexpr double kNearShare = 0.2;
constexpr int kNear = 4;
constexpr double kWholeRunShare = 0.85;
constexpr double kKeepPlaceShare = 0.5;
constexpr double kLaneShare = 0.25;
constexpr double kDelayShare = 0.4;
constexpr double kDelay = 0.5; ///< The mean.
constexpr double kOverrulingCost = 0.06;
constexpr double kMeanFinishWeight = 0.3;
constexpr int kLookBack = 40; ///< For just in time, where a block also holds back those ahead of it.
constexpr int kRunsConsidered = 50;
/// Far colder than waves, as a plan that adapts to a move seldom stays near its old cost. A tiny line can afford more.
inline double sweepHot(int visits) {
    return std::clamp(4.0 / visits, 0.025, 0.25);
}
inline int reach(int blocks) {
    return blocks <= 48 ? blocks : 16;
}
inline int lookAhead(int stations) {
    return stations + 6;
}
inline int mendingTries(int blocks, int rules) {
    return std::min(100 * blocks, 4'000'000 / (blocks * std::max(1, rules)));
}
inline double workPerSweepingWolf(int visits) {
    return 0.5 * std::pow(visits / 100.0, 2);
}
inline double workOfSteps(std::size_t steps) {
    return 2e-6 + 5e-8 * static_cast<double>(steps);
}
} // namespace general

/// By `./dev bench --time 5` on the real lines. The first four are shares of a mean visit.
namespace takt {
constexpr double kWindow = 1.5;
constexpr double kWindowWithoutTeams = 0.7;
constexpr double kForesight = 0.7;
constexpr double kLoyalty = 0.2;
constexpr int kDelayUnitsPerVisit = 16;
constexpr double kMeanDelay = 10; ///< In those units.
constexpr double kHot = 0.12;
constexpr double kHotWithoutTeams = 0.05;
constexpr double kCold = 0.013;
constexpr double kWishHeat = 0.3; ///< Of the order's temperature.
constexpr double kOrderShare = 0.72;
constexpr double kStayAfterSwap = 0.8; ///< The chance that wishes stay with their positions.
constexpr double kStayAfterMove = 0.4;
constexpr double kWishWithOrderChance = 0.2;
constexpr double kFurtherWishChance = 0.3;
constexpr int kWishSpread = 3; ///< In positions.
constexpr double kRouteShare = 0.25;
constexpr double kDelayShare = 0.2;
constexpr double kWishCost = 0.07;
constexpr double kStayWeight = 0.027;
constexpr double kMeanFinishWeight = 0.1;
constexpr int kTinyLine = 48; ///< In visits.
constexpr double kShareOfTinyLine = 0.6;
inline int reach(int blocks, bool hasTeams) {
    return blocks <= (hasTeams ? 48 : 100) ? blocks : hasTeams ? 16 : 32;
}
/// A long line gets too few sweeps to recover from much heat.
inline double heatOfLength(int blocks) {
    return std::min(1.0, 250.0 / blocks);
}
inline int placesFor(int longestQueue) {
    return std::clamp(longestQueue + 2, 4, 24);
}
inline double workPerWolf(int visits) {
    return 1.5 * std::pow(visits / 240.0, 2);
}
inline double workPerBatch(int takts, int spots) {
    return 4e-6 + 4e-8 * takts * spots;
}
} // namespace takt

/// By `./dev bench --ms-per-visit 10` on hybrid flow shops. Temperatures are shares of the mean time.
namespace bays {
constexpr double kHot = 0.035;
constexpr double kCold = 0.006;
constexpr double kNearShare = 0.3;
constexpr int kNear = 6;
constexpr double kOtherBaysWeight = 0.5;
constexpr double kMeanFinishWeight = 0.1;
constexpr double kShareOfOrders = 0.85; ///< The rest of the time goes to the stations.
constexpr double kStationHot = 0.002;
constexpr double kStationCold = 0.0003;
constexpr double kStrainedSpan = 1.5; ///< In mean times before the makespan.
constexpr int kSweepsPerStation = 3;
constexpr int kReach = 7; ///< And a place for each bay.
inline double workPerWolf(int visits) {
    return 2 * std::pow(visits / 250.0, 2);
}
inline double workOfVisits(double visits) {
    return 1e-6 + 1e-8 * visits;
}
inline double workOfPlaces(int places) {
    return 5e-7 + 4e-9 * places;
}
} // namespace bays

// By the changes of station that are left on the yard, mixed and real cases.
namespace steady {
constexpr int kRounds = 4;
constexpr int kTradesPerVisit = 50; ///< Tried in each round, up to the next.
constexpr int kMostTrades = 200'000;
constexpr int kLongestRun = 4;
constexpr double kHeat = 0.5; ///< In changes of station.
constexpr double kShareOfLimit = 0.03;
constexpr double kSecondsPerTrade = 3e-7;
constexpr double kSecondsPerVisit = 1e-6;
} // namespace steady

} // namespace panelplan::tuning
