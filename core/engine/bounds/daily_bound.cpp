#include "core/engine/bounds/daily_bound.h"

#include <cmath>
#include <numeric>

namespace panelplan {
namespace {

/// So much of the limited amount cannot have entered before this time.
struct Backlog {
    Minutes time = 0;
    double amount = 0;
};

/// One for the start of each day that has any.
std::vector<Backlog> backlogsOf(const Problem& problem, int index) {
    constexpr int kMostDays = 20'000;
    const Problem::DailyLimit& limit = problem.dailyLimits[index];
    const bool areWhole =
        std::ranges::all_of(limit.amounts, [](double amount) { return amount == std::floor(amount); });
    // Generous, as the sums here and in a plan are rounded in different ways.
    double left = std::reduce(limit.amounts.begin(), limit.amounts.end()) * (1 - 1e-9);
    double load = problem.start.dayLoads[index];
    std::vector<Backlog> backlogs;
    for (int day = problem.days.dayAt(0); left > 0 && std::ssize(backlogs) < kMostDays; ++day) {
        backlogs.push_back({std::max<Minutes>(0, problem.days.startOf(day)), left});
        const double room = std::max(0.0, limit.limits[problem.days.listedAs(day)] - load + 2 * kDailySlack);
        left -= areWhole ? std::floor(room) : room;
        load = 0;
    }
    return backlogs;
}

} // namespace

Minutes dailyBound(const Problem& problem, const VisitLimits& limits, int index) {
    const std::vector<double>& amounts = problem.dailyLimits[index].amounts;
    const std::vector<Backlog> backlogs = backlogsOf(problem, index);
    std::vector<int> counted;
    for (int block = 0; block < problem.blockCount(); ++block) {
        if (amounts[block] > 0)
            counted.push_back(block);
    }
    Minutes bound = 0;
    for (int station = 0; station < problem.stationCount(); ++station) {
        Minutes head = kNever;
        Minutes tail = kNever;
        std::vector<std::pair<double, double>> rates; // Minutes of stay for each unit of the amount, and the amount.
        for (const int block : counted) {
            const VisitLimit& visit = limits.at(block, station);
            const VisitLimit& entry = limits.at(block, 0);
            head = std::min(head, entry.stay + entry.tail - visit.stay - visit.tail);
            tail = std::min(tail, visit.tail);
            rates.emplace_back(static_cast<double>(visit.stay) / amounts[block], amounts[block]);
        }
        // No blocks that make up a backlog stay for less than those with the lowest rates, the last one in part.
        std::ranges::sort(rates);
        auto next = rates.begin();
        double amount = 0;
        double stays = 0;
        for (auto backlog = backlogs.rbegin(); backlog != backlogs.rend(); ++backlog) {
            for (; next + 1 != rates.end() && amount + next->second < backlog->amount; ++next) {
                amount += next->second;
                stays += next->first * next->second;
            }
            const double all = stays + next->first * (backlog->amount - amount);
            bound = std::max(bound, backlog->time + head + safeCeiling(all / problem.stations[station].lanes) + tail);
        }
    }
    return bound;
}

} // namespace panelplan
