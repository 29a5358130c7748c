#include "core/engine/bounds/daily_bound.h"

#include <cmath>
#include <numeric>
#include <ranges>

namespace panelplan {
namespace {

/// What one daily limit keeps from entering.
struct Backlog {
    /// So much of the limited amount cannot have entered before this time.
    struct Day {
        Minutes start = 0;
        double amount = 0;
    };

    std::span<const double> amounts; ///< By block.
    std::vector<Day> days;           ///< As long as any is left.
};

Backlog backlogOf(const Problem& problem, std::size_t index) {
    constexpr int kMostDays = 10'000;
    const Problem::DailyLimit& limit = problem.dailyLimits[index];
    const bool areWhole = std::ranges::all_of(limit.amounts, [](double one) { return one == std::floor(one); });
    // Generous, as the sums here and in a plan are rounded in different ways.
    double left = std::reduce(limit.amounts.begin(), limit.amounts.end()) * (1 - 1e-9);
    double load = index < problem.start.dayLoads.size() ? problem.start.dayLoads[index] : 0;
    Backlog backlog{limit.amounts, {}};
    for (int day = problem.days.dayAt(0); left > 0 && std::isfinite(left) && std::ssize(backlog.days) < kMostDays;
         ++day) {
        backlog.days.push_back({std::max<Minutes>(0, problem.days.startOf(day)), left});
        const double room = std::max(0.0, limit.limits[problem.days.listedAs(day)] - load + 2 * kDailySlack);
        left -= areWhole ? std::floor(room) : room;
        load = 0;
    }
    return backlog;
}

/// No blocks that make up a day's backlog hold the station for less time than those with the least stay for their
/// amount, the last of them in part.
Minutes backlogBound(const Problem& problem, const VisitLimits& limits, const Backlog& backlog, int station) {
    struct Share {
        double stay = 0;
        double amount = 0;
    };
    std::vector<Share> shares;
    Minutes head = kNever;
    Minutes tail = kNever;
    for (int block = 0; block < problem.blockCount(); ++block) {
        if (backlog.amounts[block] <= 0)
            continue;
        const VisitLimit& entry = limits.at(block, 0);
        const VisitLimit& visit = limits.at(block, station);
        head = std::min(head, entry.stay + entry.tail - visit.stay - visit.tail);
        tail = std::min(tail, visit.tail);
        shares.push_back({static_cast<double>(visit.stay), backlog.amounts[block]});
    }
    std::ranges::sort(shares, {}, [](const Share& share) { return share.stay / share.amount; });
    Minutes bound = 0;
    Share taken;
    auto next = shares.begin();
    for (const Backlog::Day& day : backlog.days | std::views::reverse) {
        for (; next + 1 != shares.end() && taken.amount + next->amount < day.amount; ++next)
            taken = {taken.stay + next->stay, taken.amount + next->amount};
        const double stay = taken.stay + next->stay * std::min(1.0, (day.amount - taken.amount) / next->amount);
        bound = std::max(bound, day.start + head + safeCeiling(stay / problem.stations[station].lanes) + tail);
    }
    return bound;
}

} // namespace

Minutes dailyBound(const Problem& problem, const VisitLimits& limits) {
    constexpr int kMostLimits = 3; // Those that need the most days.
    std::vector<Backlog> backlogs;
    backlogs.reserve(problem.dailyLimits.size());
    for (std::size_t index = 0; index < problem.dailyLimits.size(); ++index)
        backlogs.push_back(backlogOf(problem, index));
    std::ranges::stable_sort(backlogs, std::greater{}, [](const Backlog& backlog) { return backlog.days.size(); });
    Minutes bound = 0;
    for (const Backlog& backlog : backlogs | std::views::take(kMostLimits)) {
        for (int station = 0; station < problem.stationCount(); ++station)
            bound = std::max(bound, backlogBound(problem, limits, backlog, station));
    }
    return bound;
}

} // namespace panelplan
