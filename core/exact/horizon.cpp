#include "core/exact/horizon.h"

#include <algorithm>
#include <limits>

namespace panelplan {
namespace {

/// The shortest and the longest that a visit can take.
std::pair<Minutes, Minutes> workRange(const Problem& problem, int block, int station) {
    std::pair<Minutes, Minutes> range{std::numeric_limits<Minutes>::max(), 0};
    for (const int team : problem.teamsFor(block, station)) {
        const Minutes minutes = problem.workMinutes(block, station, team);
        range = {std::min(range.first, minutes), std::max(range.second, minutes)};
    }
    return range;
}

/// No schedule in which everything happens as early as it can ends later. After the last release, each of its minutes
/// has work, or fabrication that a block waits for, or lies in a window or less than one job in front of one.
Minutes endWithoutIdling(const Problem& problem) {
    Minutes lastRelease = 0;
    Minutes busy = 0;
    Minutes longestJob = 0;
    for (int block = 0; block < problem.blockCount(); ++block) {
        lastRelease = std::max(lastRelease, problem.blocks[block].release);
        for (int station = 0; station < problem.stationCount(); ++station) {
            const Minutes longest = workRange(problem, block, station).second;
            busy += longest;
            longestJob = std::max(longestJob, longest);
        }
        for (int part = 0; part < problem.partCount(); ++part)
            busy += roundUpToMinute(60.0L * problem.blocks[block].pieces[part] / problem.parts[part].rate) + 1;
    }
    for (const Problem::Part& part : problem.parts)
        busy += roundUpToMinute(60.0L * std::max(0.0, -part.stock) / part.rate);

    std::vector<Interval> lost;
    for (const Problem::Station& station : problem.stations)
        lost.insert(lost.end(), station.outages.begin(), station.outages.end());
    for (const Problem::Team& team : problem.teams)
        lost.insert(lost.end(), team.absences.begin(), team.absences.end());
    for (Interval& window : lost)
        window.from = std::max(lastRelease, window.from - longestJob);
    Minutes end = lastRelease + busy;
    for (const Interval& window : merged(std::move(lost))) {
        if (window.from <= end)
            end += window.to - window.from;
    }
    return end;
}

} // namespace

Minutes horizonOf(const Problem& problem, Objective objective, const Score& known) {
    if (objective == Objective::Makespan || known.tardiness == 0)
        return known.makespan;
    // A plan with less tardiness may well be longer, but none of its blocks is later than all known ones together.
    Minutes end = endWithoutIdling(problem);
    if (std::ranges::all_of(problem.blocks, [](const Problem::Block& block) { return block.due.has_value(); }))
        end = std::min(end, *std::ranges::max_element(problem.blocks, {}, &Problem::Block::due)->due + known.tardiness);
    return std::max(end, known.makespan);
}

ArrivalRanges::ArrivalRanges(const Problem& problem, const OrderRules& rules, Minutes horizon) {
    const int count = problem.blockCount();
    const int stations = problem.stationCount();
    m_shortest.assign(count, std::vector(stations, horizon));
    m_earliest.assign(count, std::vector(stations + 1, horizon));
    m_latest = m_earliest;
    for (int block = 0; block < count; ++block) {
        for (int station = 0; station < stations; ++station) {
            const Minutes shortest = workRange(problem, block, station).first;
            for (int position = rules.firstPosition(block); position <= rules.lastPosition(block); ++position) {
                m_shortest[position][station] = std::min(m_shortest[position][station], shortest);
                m_earliest[position][0] = std::min(m_earliest[position][0], problem.blocks[block].release);
            }
        }
    }
    for (int position = 0; position < count; ++position) {
        for (int station = 0; station <= stations; ++station) {
            Minutes& time = m_earliest[position][station];
            if (station > 0)
                time = m_earliest[position][station - 1] + m_shortest[position][station - 1];
            if (position > 0 && station < stations)
                time = std::max(time, m_earliest[position - 1][station + 1]);
        }
    }
    for (int position = count - 1; position >= 0; --position) {
        for (int station = stations; station >= 0; --station) {
            Minutes& time = m_latest[position][station];
            if (station < stations)
                time = m_latest[position][station + 1] - m_shortest[position][station];
            if (position + 1 < count && station > 0)
                time = std::min(time, m_latest[position + 1][station - 1]);
        }
    }
}

} // namespace panelplan
