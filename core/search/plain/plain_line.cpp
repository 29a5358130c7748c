#include "core/search/plain/plain_line.h"

#include "core/problem/order_rules.h"

#include <algorithm>
#include <numeric>

namespace panelplan::plain {
namespace {

/// Two makespans must add up within 32 bits.
constexpr Minutes kMostWork = 1'000'000'000;

} // namespace

std::optional<PlainLine> PlainLine::of(const Problem& problem, Objective objective) {
    const auto isPlainTeam = [](const Problem::Team& team) {
        return team.absences.empty() && std::ranges::count_if(team.efficiency, [](double e) { return e > 0; }) <= 1;
    };
    const auto isPlainStation = [](const Problem::Station& s) { return s.outages.empty() && s.teams.size() <= 1; };
    const auto isPlainBlock = [&](const Problem::Block& block) {
        return block.release == 0 && !(block.due && objective == Objective::Tardiness) &&
               std::ranges::none_of(block.pieces, [](double pieces) { return pieces > 0; });
    };
    if (!std::ranges::all_of(problem.teams, isPlainTeam) || !std::ranges::all_of(problem.stations, isPlainStation) ||
        !std::ranges::all_of(problem.blocks, isPlainBlock) || !OrderRules(problem).isFree())
        return std::nullopt;
    std::vector<Minutes> durations;
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station)
            durations.push_back(problem.workMinutes(block, station, problem.teamsFor(block, station).front()));
    }
    if (std::reduce(durations.begin(), durations.end()) > kMostWork)
        return std::nullopt;
    return PlainLine(problem.stationCount(), std::move(durations));
}

PlainLine::PlainLine(int stationCount, std::vector<Minutes> durations)
    : m_blocks(static_cast<int>(durations.size()) / stationCount), m_stations(stationCount) {
    for (const Minutes duration : durations)
        m_unit = std::gcd(m_unit, duration);
    m_unit = std::max<Minutes>(m_unit, 1);
    for (const Minutes duration : durations)
        m_times.push_back(static_cast<std::int32_t>(duration / m_unit));
    for (int block = 0; block < m_blocks; ++block) {
        m_longestTotal = std::max(m_longestTotal, total(block));
        m_meanTime += total(block) / static_cast<double>(m_times.size());
    }
}

std::int32_t PlainLine::total(int block) const {
    return std::reduce(times(block), times(block) + m_stations);
}

PlainLine PlainLine::mirrored() const {
    PlainLine mirror = *this;
    for (auto row = mirror.m_times.begin(); row != mirror.m_times.end(); row += m_stations)
        std::reverse(row, row + m_stations);
    return mirror;
}

void PlainLine::follow(int block, std::int32_t* leave) const {
    const std::int32_t* work = times(block);
    const int last = m_stations - 1;
    std::int32_t time = leave[0];
    for (int station = 0; station < last; ++station)
        leave[station] = time = std::max(time + work[station], leave[station + 1]);
    leave[last] = time + work[last];
}

std::vector<std::int32_t> PlainLine::leaveTimes(std::span<const int> order) const {
    std::vector<std::int32_t> leave(m_stations);
    for (const int block : order)
        follow(block, leave.data());
    return leave;
}

} // namespace panelplan::plain
