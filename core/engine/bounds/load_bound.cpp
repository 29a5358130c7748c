#include "core/engine/bounds/load_bound.h"

#include <cmath>
#include <numeric>

namespace panelplan {
namespace {

/// A station, as the mean of its lanes, or a team.
struct WorkCenter {
    std::vector<Availability> lanes; ///< A team has one.
    Minutes head = kNever;           ///< Before its first job can start.
    Minutes tail = kNever;           ///< After its last job must end.
    double waits = 0;                ///< Head and tail, with the waits for parts that hold a station.
    double settledWork = 0;          ///< Of the jobs that have no choice of team.
    double openWork = 0;             ///< Of a station's other jobs, at efficiency 1.

    /// Without the open work. A plan that ends later than the bound leaves no less time unused.
    [[nodiscard]] double leastLoad(Minutes bound) const {
        double open = 0;
        for (const Availability& lane : lanes)
            open += static_cast<double>(lane.workedIn({head, bound - tail}));
        // Waits may fall into outages, so the two do not add up.
        return settledWork + std::max(waits, static_cast<double>(bound) - open / static_cast<double>(lanes.size()));
    }
};

/// Stations come first, then teams.
std::vector<WorkCenter> workCentersOf(const Problem& problem, const VisitLimits& limits) {
    const int stations = problem.stationCount();
    std::vector<WorkCenter> centers(stations);
    for (const Problem::Team& team : problem.teams)
        centers.push_back({.lanes = {Availability(team.absences, {}, team.shifts ? &*team.shifts : nullptr)}});
    for (int station = 0; station < stations; ++station) {
        WorkCenter& here = centers[station];
        const int lanes = problem.stations[station].lanes;
        for (int lane = 0; lane < lanes; ++lane)
            here.lanes.push_back(problem.availability(station, lane, kNoTeam));
        Minutes firstWait = kNever;
        for (int block = 0; block < problem.blockCount(); ++block) {
            const VisitLimit& limit = limits.at(block, station);
            firstWait = std::min(firstWait, limit.start + limit.work - limit.stay);
            here.head = std::min(here.head, limit.start);
            here.tail = std::min(here.tail, limit.tail);
            here.waits += static_cast<double>(limit.stay - limit.work) / lanes;
            const std::span<const int> teams = problem.teamsFor(block, station);
            if (teams.size() > 1) {
                here.openWork += 60 * problem.blocks[block].work[station].hours;
                continue;
            }
            here.settledWork += static_cast<double>(limit.work) / lanes;
            if (teams.front() != kNoTeam)
                centers[stations + teams.front()].settledWork += static_cast<double>(limit.work);
        }
        here.waits += static_cast<double>(firstWait + here.tail);
        for (const int team : problem.stations[station].teams) {
            WorkCenter& own = centers[stations + team];
            own.head = std::min(own.head, std::max(here.head, problem.start.teamsFree[team]));
            own.tail = std::min(own.tail, here.tail);
        }
    }
    return centers;
}

} // namespace

Minutes loadBound(const Problem& problem, const VisitLimits& limits, Minutes known) {
    constexpr int kSteps = 400;
    constexpr int kStepsBetweenMeasures = 8;
    const int stations = problem.stationCount();
    const std::vector<WorkCenter> centers = workCentersOf(problem, limits);
    std::vector<double> weights(centers.size(), 1.0 / static_cast<double>(centers.size()));
    std::vector<double> leastLoads(centers.size());
    std::vector<double> loads;
    for (int step = 0; step < kSteps; ++step) {
        if (step % kStepsBetweenMeasures == 0)
            std::ranges::transform(centers, leastLoads.begin(),
                                   [&](const WorkCenter& one) { return one.leastLoad(known); });
        loads = leastLoads;
        for (int station = 0; station < stations; ++station) {
            const double work = centers[station].openWork;
            if (work == 0)
                continue;
            const double lanes = problem.stations[station].lanes;
            const auto efficiency = [&](int team) { return problem.teams[team].efficiency[station]; };
            const int team = std::ranges::min(problem.stations[station].teams, {}, [&](int candidate) {
                return (weights[station] / lanes + weights[stations + candidate]) / efficiency(candidate);
            });
            loads[station] += work / efficiency(team) / lanes;
            loads[stations + team] += work / efficiency(team);
        }
        const double mean = std::inner_product(weights.begin(), weights.end(), loads.begin(), 0.0);
        known = std::max(known, safeCeiling(mean - roundingSlackOf(problem)));
        // Weight moves toward the centers with the most load, in ever smaller steps.
        const double pace = 4 * std::pow(0.01, 1.0 * step / kSteps) / std::max(1.0, mean);
        for (std::size_t center = 0; center < weights.size(); ++center)
            weights[center] *= std::exp(std::min(4.0, pace * (loads[center] - mean)));
        const double sum = std::reduce(weights.begin(), weights.end());
        for (double& weight : weights)
            weight /= sum;
    }
    return known;
}

} // namespace panelplan
