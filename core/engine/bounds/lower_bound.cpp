#include "core/engine/bounds/lower_bound.h"

#include "core/engine/bounds/daily_bound.h"
#include "core/engine/bounds/load_bound.h"
#include "core/engine/bounds/order_bound.h"
#include "core/engine/bounds/visit_limits.h"
#include "core/engine/problem/features.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace panelplan {
namespace {

/// Of visits that share some lanes, those that cannot start before some time must all be done after it, outside the
/// outages of these lanes, and one of them then leave.
Minutes lanesBound(std::vector<VisitLimit> visits, int lanes, const Availability& open) {
    std::ranges::sort(visits, std::greater{}, &VisitLimit::start);
    Minutes bound = 0;
    Minutes work = 0;
    Minutes tail = kNever;
    for (const VisitLimit& visit : visits) {
        work += visit.work;
        tail = std::min(tail, visit.tail);
        const Minutes end = open.endOf(visit.start, (work + lanes - 1) / lanes);
        bound = std::max({bound, end + tail, visit.start + visit.work + visit.tail});
    }
    return bound;
}

/// At each station: all blocks in all lanes, and in each lane the blocks that may take no other.
Minutes stationBound(const Problem& problem, const VisitLimits& limits) {
    Minutes bound = 0;
    std::vector<LaneSet> allowed(problem.blocks.size());
    for (int station = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        std::vector<VisitLimit> all;
        all.reserve(problem.blocks.size());
        std::vector<std::vector<VisitLimit>> confined(here.lanes);
        for (int block = 0; block < problem.blockCount(); ++block) {
            all.push_back(limits.at(block, station));
            if (problem.startsSection(station))
                allowed[block] = problem.lanesFor(block, station);
            if (here.lanes > 1 && std::has_single_bit(allowed[block]))
                confined[std::countr_zero(allowed[block])].push_back(all.back());
        }
        bound = std::max(bound, lanesBound(std::move(all), here.lanes, Availability(here.outages)));
        for (int lane = 0; lane < here.lanes; ++lane)
            bound = std::max(bound, lanesBound(std::move(confined[lane]), 1, Availability(here.outagesOf(lane))));
    }
    return bound;
}

/// All pieces must be made. In one lane, fabrication stands still while a block's work outlasts the refilling.
Minutes partBound(const Problem& problem, const VisitLimits& limits, int type) {
    const Problem::Part& part = problem.parts[type];
    const double fillTime = minutesToMake(part, part.capacity);
    const bool hasOneLane = problem.stations[part.station].lanes == 1;
    double fabrication = 0;
    auto firstArrival = static_cast<double>(kNever);
    auto afterLast = static_cast<double>(kNever);
    for (int block = 0; block < problem.blockCount(); ++block) {
        const double pieces = problem.blocks[block].pieces[type];
        if (pieces <= 0)
            continue;
        const VisitLimit& visit = limits.at(block, part.station);
        const double standstill = hasOneLane ? std::max(0.0, static_cast<double>(visit.work) - fillTime) : 0;
        fabrication += minutesToMake(part, pieces) + standstill;
        firstArrival = std::min(firstArrival, static_cast<double>(visit.arrive));
        afterLast = std::min(afterLast, static_cast<double>(visit.work + visit.tail) - standstill);
    }
    if (fabrication == 0)
        return 0;
    return safeCeiling(std::max(-minutesToMake(part, problem.start.stores[type].stock), firstArrival - fillTime) +
                       fabrication + afterLast);
}

/// From one block's arrival at a station to the next's, the first must be done there and the second at the station
/// before. Whatever the order, these pairs add up to no less than the two sorted lists matched with each other.
Minutes blockingBound(const Problem& problem, const VisitLimits& limits, int station) {
    std::vector<Minutes> before{0};
    std::vector<Minutes> here{0};
    Minutes head = kNever;
    Minutes tail = kNever;
    for (int block = 0; block < problem.blockCount(); ++block) {
        before.push_back(limits.at(block, station - 1).stay);
        here.push_back(limits.at(block, station).stay);
        head = std::min(head, limits.at(block, station - 1).arrive);
        tail = std::min(tail, limits.at(block, station).tail);
    }
    std::ranges::sort(before);
    std::ranges::sort(here);
    const auto longer = [](Minutes one, Minutes other) { return std::max(one, other); };
    return std::inner_product(before.begin(), before.end(), here.begin(), head + tail, std::plus{}, longer);
}

/// Each block alone; or at one station the shortest work first, set against the earliest due dates.
Minutes tardinessBound(const Problem& problem, const VisitLimits& limits) {
    std::vector<int> dated;
    std::vector<Minutes> dues;
    Minutes bound = 0;
    for (int block = 0; block < problem.blockCount(); ++block) {
        if (const auto& due = problem.blocks[block].due) {
            dated.push_back(block);
            dues.push_back(*due);
            const VisitLimit& last = limits.at(block, problem.stationCount() - 1);
            bound += std::max<Minutes>(0, last.start + last.work - *due);
        }
    }
    std::ranges::sort(dues);
    for (int station = 0; station < problem.stationCount() && !dated.empty(); ++station) {
        if (problem.stations[station].lanes > 1)
            continue;
        std::ranges::sort(dated, {}, [&](int block) { return limits.at(block, station).work; });
        Minutes time = kNever;
        Minutes tail = kNever;
        for (const int block : dated) {
            time = std::min(time, limits.at(block, station).start);
            tail = std::min(tail, limits.at(block, station).tail);
        }
        Minutes tardiness = 0;
        for (std::size_t rank = 0; rank < dated.size(); ++rank) {
            time += limits.at(dated[rank], station).work;
            tardiness += std::max<Minutes>(0, time + tail - dues[rank]);
        }
        bound = std::max(bound, tardiness);
    }
    return bound;
}

} // namespace

Score lowerBound(const Problem& problem) {
    using enum Feature;
    // The bounds heed each of these features, or ignore one that only delays a plan or adds to its score.
    constexpr Features kKnown =
        kSingleLane.with({Lanes, WaitingPlaces, TeamShifts, DailyLimits, SequenceRules, Priorities, Earliness});
    if (problem.blocks.empty() || problem.stations.empty() ||
        !featuresOf(problem, Objective::JustInTime).areAmong(kKnown))
        return {};
    const VisitLimits limits(problem);
    Minutes makespan = std::max(stationBound(problem, limits), dailyBound(problem, limits));
    for (int station = 0; station < problem.stationCount(); ++station) {
        if (!problem.startsSection(station) && problem.stations[station].lanes == 1 &&
            problem.stations[station].waiting == 0)
            makespan = std::max(makespan, blockingBound(problem, limits, station));
    }
    for (int part = 0; part < problem.partCount(); ++part)
        makespan = std::max(makespan, partBound(problem, limits, part));
    makespan = loadBound(problem, limits, makespan);
    makespan = orderBound(problem, limits, makespan);
    const Minutes tardiness = tardinessBound(problem, limits);
    const double leastPriority = std::ranges::min_element(problem.blocks, {}, &Problem::Block::priority)->priority;
    return {makespan, tardiness, static_cast<double>(tardiness) * (leastPriority - 1)};
}

} // namespace panelplan
