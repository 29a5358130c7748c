#include "core/engine/problem/schedule.h"

#include "core/engine/problem/breaches.h"

#include <utility>

namespace panelplan {

std::vector<int> blocksAhead(const Problem& problem, const Schedule& schedule) {
    std::vector<int> ahead(schedule.visits.size(), -1);
    for (int first = 0, end = 0; first < schedule.stationCount; first = end) {
        for (++end; end < schedule.stationCount && !problem.startsSection(end);)
            ++end;
        std::vector<int> order = schedule.order;
        const auto times = [](const Visit& visit) { return std::pair(visit.arrive, visit.leave); };
        const auto route = [&](int block) { return std::span(&schedule.at(block, first), end - first); };
        if (first > 0) {
            std::ranges::stable_sort(order, [&](int one, int other) {
                return std::ranges::lexicographical_compare(route(one), route(other), {}, times, times);
            });
        }
        std::vector<int> last(problem.stations[first].lanes, -1);
        for (const int block : order) {
            std::fill_n(&ahead[block * schedule.stationCount + first], end - first,
                        std::exchange(last[schedule.at(block, first).lane], block));
        }
    }
    return ahead;
}

std::vector<int> arrivalOrder(const Problem& problem, const Schedule& schedule, int station) {
    std::vector<int> order = schedule.order;
    if (problem.stations[station].section > 0 || problem.stations[station].lanes > 1) {
        std::ranges::stable_sort(order, {}, [&](int block) {
            const Visit& visit = schedule.at(block, station);
            return std::pair(visit.arrive, visit.leave > visit.arrive);
        });
    }
    return order;
}

Score scoreOf(const Problem& problem, const Schedule& schedule) {
    Score score{.breaches = static_cast<int>(breachesOf(problem, schedule.order).size())};
    if (schedule.stationCount == 0)
        return score;
    for (const int block : schedule.order)
        score.addFinish(problem.blocks[block], schedule.finishOf(block));
    return score;
}

} // namespace panelplan
