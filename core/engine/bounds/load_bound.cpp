#include "core/engine/bounds/load_bound.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace panelplan {
namespace {

/// Stations come first among the resources, then teams.
struct WorkShares {
    std::vector<double> fixed;  ///< By resource: idle time at both ends, pinned work and waits that no plan avoids.
    std::vector<double> shared; ///< By station: the minutes, at efficiency 1, that any qualified team may do.
};

WorkShares workSharesOf(const Problem& problem, const VisitLimits& limits) {
    constexpr double kFar = std::numeric_limits<double>::max();
    const int stations = problem.stationCount();
    WorkShares loads{std::vector<double>(stations + problem.teamCount()), std::vector<double>(stations)};
    std::vector<double> teamHead(problem.teamCount(), kFar);
    std::vector<double> teamTail(problem.teamCount(), kFar);
    for (int station = 0; station < stations; ++station) {
        double head = kFar;
        double start = kFar;
        double tail = kFar;
        for (int block = 0; block < problem.blockCount(); ++block) {
            const Problem::Work& work = problem.blocks[block].work[station];
            const VisitLimit& limit = limits.at(block, station);
            head = std::min(head, static_cast<double>(limit.start + limit.work - limit.stay));
            start = std::min(start, static_cast<double>(limit.start));
            tail = std::min(tail, static_cast<double>(limit.tail));
            const bool isShared = work.needsTeam && work.pinnedTeam == kNoTeam;
            loads.fixed[station] += static_cast<double>(isShared ? limit.stay - limit.work : limit.stay);
            if (isShared)
                loads.shared[station] += 60 * work.hours;
            else if (work.needsTeam)
                loads.fixed[stations + work.pinnedTeam] += static_cast<double>(limit.work);
        }
        loads.fixed[station] = head + tail + loads.fixed[station] / problem.stations[station].lanes;
        for (const int team : problem.stations[station].teams) {
            teamHead[team] = std::min(teamHead[team], start);
            teamTail[team] = std::min(teamTail[team], tail);
        }
    }
    for (int team = 0; team < problem.teamCount(); ++team)
        loads.fixed[stations + team] += teamHead[team] < kFar ? teamHead[team] + teamTail[team] : 0;
    return loads;
}

} // namespace

Minutes loadBound(const Problem& problem, const VisitLimits& limits) {
    constexpr int kSteps = 400;
    const int stations = problem.stationCount();
    const WorkShares loads = workSharesOf(problem, limits);
    std::vector<double> weights(loads.fixed.size(), 1.0 / static_cast<double>(loads.fixed.size()));
    std::vector<double> load;
    double best = 0;
    for (int step = 0; step < (problem.teams.empty() ? 1 : kSteps); ++step) {
        load = loads.fixed;
        for (int station = 0; station < stations; ++station) {
            if (loads.shared[station] == 0)
                continue;
            const double lanes = problem.stations[station].lanes;
            const auto efficiency = [&](int team) { return problem.teams[team].efficiency[station]; };
            const int team = std::ranges::min(problem.stations[station].teams, {}, [&](int candidate) {
                return (weights[station] / lanes + weights[stations + candidate]) / efficiency(candidate);
            });
            load[station] += loads.shared[station] / efficiency(team) / lanes;
            load[stations + team] += loads.shared[station] / efficiency(team);
        }
        best = std::max(best, std::inner_product(weights.begin(), weights.end(), load.begin(), 0.0));
        // Weight moves toward the resources with the most load, in ever smaller steps.
        const double pace = std::pow(0.01, 1.0 * step / kSteps) / std::max(1.0, best);
        for (std::size_t resource = 0; resource < weights.size(); ++resource)
            weights[resource] *= std::exp(std::min(4.0, pace * load[resource]));
        const double sum = std::reduce(weights.begin(), weights.end());
        for (double& weight : weights)
            weight /= sum;
    }
    // Each visit may be short of its hours by the slack of rounding.
    return safeCeiling(best - kRoundingSlack * problem.blockCount() * stations);
}

} // namespace panelplan
