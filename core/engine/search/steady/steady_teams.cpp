#include "core/engine/search/steady/steady_teams.h"

#include "core/engine/problem/features.h"
#include "core/engine/search/run/tuning.h"
#include "core/engine/search/steady/team_rota.h"
#include "core/engine/timing/dispatcher.h"

#include <chrono>
#include <tuple>

namespace panelplan {
namespace {

bool canTeamsTrade(const Problem& problem) {
    const Features features = featuresOf(problem, Objective::Makespan);
    return features.has(Feature::TeamChoice) && features.has(Feature::SharedTeams);
}

int tradesPerRound(const Problem& problem) {
    return std::min(tuning::steady::kTradesPerVisit * problem.blockCount() * problem.stationCount(),
                    tuning::steady::kMostTrades);
}

/// To set a round up and to time its result.
double fixedSecondsOfRound(const Problem& problem) {
    return tuning::steady::kSecondsPerVisit * problem.blockCount() * problem.stationCount();
}

/// As early as can be; just in time, blocks are held back as they were.
Schedule retimed(const Problem& problem, const Schedule& schedule, Objective objective) {
    Dispatcher dispatcher(problem);
    const Schedule& earliest = dispatcher.follow(dispatchOf(schedule));
    if (objective != Objective::JustInTime)
        return earliest;
    std::vector<Minutes> entries;
    std::vector<Minutes> lastStarts;
    for (int block = 0; block < problem.blockCount(); ++block) {
        entries.push_back(schedule.at(block, 0).arrive);
        lastStarts.push_back(problem.blocks[block].due ? schedule.at(block, schedule.stationCount - 1).start : 0);
    }
    return dispatcher.repeat({.entries = entries, .lastStarts = lastStarts});
}

/// Only just in time is it a loss that a block is finished sooner.
bool isWorseInAnyFigure(const Score& one, const Score& other, Objective objective) {
    return one.makespan > other.makespan || one.tardiness > other.tardiness ||
           isBetter(other, one, Objective::Tardiness) ||
           (objective == Objective::JustInTime && one.earliness > other.earliness);
}

} // namespace

int stationChangesOf(const Schedule& schedule) {
    std::vector<std::tuple<int, Minutes, Minutes, int>> jobs;
    for (int index = 0; index < std::ssize(schedule.visits); ++index) {
        if (const Visit& visit = schedule.visits[index]; visit.team != kNoTeam)
            jobs.emplace_back(visit.team, visit.start, visit.end, index % schedule.stationCount);
    }
    std::ranges::sort(jobs);
    int changes = 0;
    for (std::size_t next = 1; next < jobs.size(); ++next) {
        const bool isSameTeam = std::get<0>(jobs[next]) == std::get<0>(jobs[next - 1]);
        changes += isSameTeam && std::get<3>(jobs[next]) != std::get<3>(jobs[next - 1]) ? 1 : 0;
    }
    return changes;
}

double secondsForSteadyTeams(const Problem& problem, double limit) {
    const double round = fixedSecondsOfRound(problem) + tuning::steady::kSecondsPerTrade * tradesPerRound(problem);
    const double seconds = std::min(tuning::steady::kRounds * round, tuning::steady::kShareOfLimit * limit);
    return canTeamsTrade(problem) && seconds > fixedSecondsOfRound(problem) ? seconds : 0;
}

// Each round ends by timing the plan anew, which takes up what faster teams have freed and leaves room elsewhere.
Schedule withSteadyTeams(const Problem& problem, Schedule schedule, Objective objective,
                         std::optional<double> seconds) {
    constexpr int kTradesBetweenClocks = 256;
    const auto began = std::chrono::steady_clock::now();
    const auto hasTime = [&] {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
        return !seconds || spent.count() + fixedSecondsOfRound(problem) < *seconds;
    };
    if (!canTeamsTrade(problem) || !hasTime())
        return schedule;
    Random random(1);
    const int trades = tradesPerRound(problem);
    int changes = stationChangesOf(schedule);
    for (int round = 0; round < tuning::steady::kRounds && changes > 0 && hasTime(); ++round) {
        Schedule traded = schedule;
        TeamRota rota(problem, traded, objective);
        for (int trade = 0; trade < trades && rota.hasChoice(); ++trade) {
            if (trade % kTradesBetweenClocks == 0 && !hasTime())
                break;
            const double heat = tuning::steady::kHeat * std::max(0.0, 1 - 1.25 * trade / trades);
            rota.tryTrade(random, static_cast<int>(heat * random.roughExponential()));
        }
        traded = retimed(problem, traded, objective);
        const int left = stationChangesOf(traded);
        if (left < changes && !isWorseInAnyFigure(scoreOf(problem, traded), scoreOf(problem, schedule), objective)) {
            schedule = std::move(traded);
            changes = left;
        }
    }
    return schedule;
}

} // namespace panelplan
