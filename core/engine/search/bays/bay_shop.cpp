#include "core/engine/search/bays/bay_shop.h"

#include "core/engine/problem/features.h"

#include <bit>
#include <numeric>

namespace panelplan::bays {

std::optional<BayShop> BayShop::of(const Problem& problem, Objective objective) {
    if (!featuresOf(problem, objective).areAmong({Feature::WaitingPlaces, Feature::Lanes}) || !hasEqualLanes(problem) ||
        problem.blockCount() < 2 || problem.stations.empty())
        return std::nullopt;
    BayShop shop;
    shop.m_blocks = problem.blockCount();
    shop.m_numberBits = std::bit_width(static_cast<unsigned>(shop.m_blocks));
    std::vector<Minutes> times;
    Minutes latest = 0; // No order ends later.
    for (int station = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        if ((station > 0 && here.waiting < shop.m_blocks) || !problem.startsSection(station))
            return std::nullopt;
        shop.m_bayCounts.push_back(std::min(here.lanes, shop.m_blocks));
        shop.m_bayCount += shop.m_bayCounts.back();
        times.push_back(0);
        for (int block = 0; block < shop.m_blocks; ++block) {
            times.push_back(problem.workRange(block, station).first);
            shop.m_unit = std::gcd(shop.m_unit, times.back());
        }
        const auto own = std::span(times).last(shop.m_blocks);
        latest += std::reduce(own.begin(), own.end()) / here.lanes + std::ranges::max(own);
    }
    // Floats hold them too.
    if (shop.m_unit == 0 || latest / shop.m_unit >= INT32_MAX >> std::max(shop.m_numberBits, 8))
        return std::nullopt;
    for (const Minutes time : times) {
        shop.m_steps.push_back(static_cast<std::int32_t>(time / shop.m_unit << shop.m_numberBits));
        shop.m_meanTime += static_cast<double>(time) / static_cast<double>(shop.m_unit * std::ssize(times));
    }
    return shop;
}

BayShop BayShop::mirrored() const {
    BayShop mirror = *this;
    mirror.m_isMirrored = !m_isMirrored;
    std::ranges::reverse(mirror.m_bayCounts);
    mirror.m_steps.clear();
    for (int station = static_cast<int>(m_bayCounts.size()) - 1; station >= 0; --station)
        mirror.m_steps.insert(mirror.m_steps.end(), steps(station), steps(station) + m_blocks + 1);
    return mirror;
}

BayTimes BayShop::timesOf(std::span<const int> order) const {
    const int stations = static_cast<int>(m_bayCounts.size());
    BayTimes times{std::vector<std::int32_t>(order.size() * stations), 0, m_isMirrored};
    // As in the kernel, a station passes on the block that is done first, to make room for the next.
    std::vector<std::pair<std::int32_t, int>> coming;
    for (const int block : order)
        coming.emplace_back(0, block);
    for (int station = 0; station < stations; ++station) {
        std::vector<std::pair<std::int32_t, int>> bays(m_bayCounts[station], {0, -1});
        std::vector<std::pair<std::int32_t, int>> passed;
        for (const auto& [ready, block] : coming) {
            const auto bay = std::ranges::min_element(bays);
            if (bay->second >= 0)
                passed.push_back(*bay);
            *bay = {std::max(ready, bay->first) + time(block, station), block};
            times.ends[(m_isMirrored ? stations - 1 - station : station) * m_blocks + block] = bay->first;
        }
        std::ranges::sort(bays);
        passed.insert(passed.end(), bays.begin(), bays.end());
        coming = std::move(passed);
    }
    times.makespan = coming.back().first;
    return times;
}

BayTimes BayShop::timesOf(const Schedule& schedule) const {
    BayTimes times;
    for (int station = 0; station < schedule.stationCount; ++station) {
        for (int block = 0; block < m_blocks; ++block)
            times.ends.push_back(static_cast<std::int32_t>(schedule.at(block, station).end / m_unit));
    }
    times.makespan = std::ranges::max(times.ends);
    return times;
}

Schedule BayShop::scheduleOf(const BayTimes& times) const {
    const int stations = static_cast<int>(m_bayCounts.size());
    Schedule schedule{stations, std::vector<int>(m_blocks), std::vector<Visit>(times.ends.size())};
    std::iota(schedule.order.begin(), schedule.order.end(), 0);
    for (int station = stations - 1; station >= 0; --station) {
        for (int block = 0; block < m_blocks; ++block) {
            const Minutes work = time(block, station) * m_unit;
            const Minutes own = times.ends[station * m_blocks + block] * m_unit;
            const Minutes end = times.isMirrored ? times.makespan * m_unit - own + work : own;
            schedule.at(block, station) = {kNoTeam, end - work, end - work, end, end};
        }
        std::ranges::stable_sort(schedule.order, {}, [&](int block) {
            return std::pair(schedule.at(block, station).start, schedule.at(block, station).end);
        });
        std::vector<Minutes> bays(m_bayCounts[station]);
        for (const int block : schedule.order) {
            const auto bay = std::ranges::min_element(bays);
            schedule.at(block, station).lane = static_cast<int>(bay - bays.begin());
            *bay = schedule.at(block, station).end;
        }
    }
    return schedule;
}

} // namespace panelplan::bays
