#include "core/engine/problem/features.h"

#include <bit>

namespace panelplan {

// Each record is taken apart whole, so a member that is added to it does not compile until it is given a feature here.
Features featuresOf(const Problem& problem, Objective objective) {
    const auto& [stations, teams, parts, blocks, start, dailyLimits, days, sequenceRules] = problem;
    const auto isPositive = [](auto value) { return value > 0; };
    Features features;
    for (const auto& [outages, qualified, usedParts, section, lanes, waiting, laneOutages] : stations) {
        features.add(Feature::Windows, !outages.empty());
        features.add(Feature::Lanes, lanes > 1 || !laneOutages.empty());
        features.add(Feature::WaitingPlaces, waiting > 0);
    }
    for (const auto& [efficiency, absences, lanes, shifts] : teams) {
        features.add(Feature::TeamShifts, shifts.has_value());
        features.add(Feature::SharedTeams, std::ranges::count_if(efficiency, isPositive) > 1);
        features.add(Feature::Windows, !absences.empty());
    }
    for (int part = 0; [[maybe_unused]] const auto& [station, rate, capacity] : parts) {
        features.add(Feature::Parts,
                     std::ranges::any_of(blocks, [=](const auto& block) { return block.pieces[part] > 0; }));
        ++part;
    }
    for (const auto& [work, pieces, release, due, after, firstPosition, lastPosition, lanes, priority] : blocks) {
        for (int station = 0; const auto& [hours, needsTeam, pinnedTeam] : work)
            features.add(Feature::TeamChoice,
                         stations[station++].teams.size() > 1 && needsTeam && pinnedTeam == kNoTeam);
        features.add(Feature::Releases, release > 0);
        features.add(Feature::DueDates, due && objective != Objective::Makespan);
        features.add(Feature::Priorities, due && objective != Objective::Makespan && priority != 1);
        features.add(Feature::Earliness, due && objective == Objective::JustInTime);
        features.add(Feature::OrderRules,
                     !after.empty() || firstPosition > 0 || lastPosition < problem.blockCount() - 1);
    }
    const auto& [standing, teamsFree, stores, dayLoads, entered, remembered] = start;
    features.add(Feature::DailyLimits, !dailyLimits.empty());
    features.add(Feature::SequenceRules, !sequenceRules.empty());
    features.add(Feature::BusyTeams, std::ranges::any_of(teamsFree, isPositive));
    for (const auto& [stock, stopped] : stores)
        features.add(Feature::LateParts, !stopped.empty());
    return features;
}

bool hasEqualLanes(const Problem& problem) {
    for (int station = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        if (!here.laneOutages.empty())
            return false;
        for (int block = 0; block < problem.blockCount() && here.lanes > 1; ++block) {
            if (problem.blocks[block].work[station].needsTeam ||
                (problem.startsSection(station) && std::popcount(problem.lanesFor(block, station)) < here.lanes))
                return false;
        }
    }
    return true;
}

} // namespace panelplan
