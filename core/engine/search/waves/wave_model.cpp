#include "core/engine/search/waves/wave_model.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace panelplan::waves {
namespace {

/// Times stay below this, which leaves room to add or subtract two of them.
constexpr double kTickLimit = 0x1p28;
constexpr double kFinestTicksPerMinute = 0x1p14;

/// No plan of the search ends later: everything is released and back in service, and then done one by one.
double horizonOf(const Problem& problem) {
    Minutes lastEvent = 0;
    for (const Problem::Station& station : problem.stations)
        lastEvent = std::max(lastEvent, station.outages.empty() ? 0 : station.outages.back().to);
    for (const Problem::Team& team : problem.teams)
        lastEvent = std::max(lastEvent, team.absences.empty() ? 0 : team.absences.back().to);
    double total = 1;
    for (const Problem::Part& part : problem.parts)
        total += 60 * std::max(0.0, -part.stock) / part.rate;
    for (int block = 0; block < problem.blockCount(); ++block) {
        lastEvent = std::max(lastEvent, problem.blocks[block].release);
        for (int station = 0; station < problem.stationCount(); ++station) {
            Minutes longest = 0;
            for (const int team : problem.teamsFor(block, station))
                longest = std::max(longest, problem.workMinutes(block, station, team));
            total += static_cast<double>(longest);
        }
        for (int part = 0; part < problem.partCount(); ++part)
            total += 1 + 60 * problem.blocks[block].pieces[part] / problem.parts[part].rate;
    }
    return total + static_cast<double>(lastEvent);
}

} // namespace

WaveModel::WaveModel(const Problem& source, Objective goal)
    : problem(source), rules(source), blocks(source.blockCount()), stations(source.stationCount()),
      teams(source.teamCount()), parts(source.partCount()),
      m_ticksPerMinute(
          std::min(kFinestTicksPerMinute, std::exp2(std::floor(std::log2(kTickLimit / horizonOf(source)))))) {
    minuteMask = std::max(1, static_cast<Ticks>(m_ticksPerMinute)) - 1;
    for (const Problem::Block& block : problem.blocks) {
        const bool isDue = goal == Objective::Tardiness && block.due;
        release.push_back(ticksUp(block.release));
        due.push_back(isDue ? ticksDown(*block.due) : kLastTick);
        hasReleases = hasReleases || block.release > 0;
        hasDues = hasDues || isDue;
    }
    release.push_back(0);
    due.push_back(kLastTick);
    addJobs();
    addBuffers();
    addWindows();
}

const Job& WaveModel::jobOfTeam(int block, int station, int team) const {
    const std::vector<int>& qualified = problem.stations[station].teams;
    const auto found = std::ranges::find(qualified, team);
    return job(block, station, found == qualified.end() ? 0 : static_cast<int>(found - qualified.begin()));
}

Score WaveModel::inMinutes(const Score& ticks) const {
    return {std::llround(static_cast<double>(ticks.makespan) / m_ticksPerMinute),
            std::llround(static_cast<double>(ticks.tardiness) / m_ticksPerMinute)};
}

Ticks WaveModel::ticksUp(long double time) const {
    return -ticksDown(-time);
}

Ticks WaveModel::ticksDown(long double time) const {
    return static_cast<Ticks>(std::clamp<long double>(std::floor(time * m_ticksPerMinute), -kTickLimit, kTickLimit));
}

void WaveModel::addJobs() {
    m_firstOption.push_back(0);
    for (const Problem::Station& station : problem.stations)
        m_firstOption.push_back(m_firstOption.back() + std::max(1, static_cast<int>(station.teams.size())));
    m_jobs.reserve(static_cast<std::size_t>(blocks + 1) * m_firstOption.back());
    const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
    std::vector<double> sums(stations);
    double squares = 0;
    for (int block = 0; block <= blocks; ++block) {
        for (int station = 0; station < stations; ++station) {
            const Problem::Work work = block < blocks ? problem.blocks[block].work[station] : Problem::Work{};
            const std::vector<int>& qualified = problem.stations[station].teams;
            Ticks shortest = kLastTick;
            for (int option = 0; option < optionCount(station); ++option) {
                Job job{0, byte(clockEntry()), byte(spareEntry()), byte(option)};
                int team = kNoTeam;
                if (work.needsTeam) {
                    job.fixed = work.pinnedTeam != kNoTeam || qualified.size() == 1;
                    if (work.pinnedTeam != kNoTeam)
                        job.option = byte(std::ranges::find(qualified, work.pinnedTeam) - qualified.begin());
                    team = qualified[job.option];
                    job.waitsFor = job.frees = byte(teamEntry(team));
                    hasChoices = true;
                }
                if (work.hours > 0)
                    job.duration = static_cast<Ticks>(
                        std::ceil(static_cast<double>(problem.workMinutes(block, station, team)) * m_ticksPerMinute));
                shortest = std::min(shortest, job.duration);
                m_jobs.push_back(job);
            }
            sums[station] += shortest;
            squares += static_cast<double>(shortest) * shortest;
        }
    }
    const double visits = std::max(1, blocks * stations);
    const double mean = std::reduce(sums.begin(), sums.end()) / visits;
    const double variance =
        (squares - std::inner_product(sums.begin(), sums.end(), sums.begin(), 0.0) / std::max(1, blocks)) / visits;
    scale = std::max(1.0, 0.3 * mean + 2 * std::sqrt(std::max(0.0, variance)));
}

// Everything is rounded toward earlier parts, so that a time of exactly a whole minute is not read as the next one.
void WaveModel::addBuffers() {
    for (const Problem::Part& part : problem.parts) {
        buffers.push_back(
            {part.station, ticksUp(60.0L * part.capacity / part.rate), ticksDown(-60.0L * part.stock / part.rate)});
    }
    for (const Problem::Block& block : problem.blocks) {
        for (int part = 0; part < parts; ++part) {
            const double pieces = block.pieces[part];
            m_needs.push_back(pieces > 0 ? std::max(1, ticksDown(60.0L * pieces / problem.parts[part].rate)) : 0);
        }
    }
    m_needs.resize(m_needs.size() + parts);
}

void WaveModel::addWindows() {
    const auto add = [this](int station, int team) {
        std::vector<Interval> closed = problem.stations[station].outages;
        if (team != kNoTeam)
            closed.insert(closed.end(), problem.teams[team].absences.begin(), problem.teams[team].absences.end());
        std::vector<TickInterval>& spans = m_windows.emplace_back();
        for (const Interval& interval : merged(closed))
            spans.push_back({ticksDown(interval.from), ticksDown(interval.to)});
        hasWindows = hasWindows || !spans.empty();
    };
    for (int station = 0; station < stations; ++station) {
        const std::vector<int>& qualified = problem.stations[station].teams;
        for (int option = 0; option < optionCount(station); ++option)
            add(station, qualified.empty() ? kNoTeam : qualified[option]);
    }
    for (int station = 0; station < stations; ++station)
        add(station, kNoTeam);
}

Ticks WaveModel::startAfter(int station, const Job& job, Ticks start) const {
    const std::vector<TickInterval>& spans = windows(station, job);
    if (spans.empty() || job.duration == 0)
        return start;
    auto span = std::ranges::upper_bound(spans, start, {}, &TickInterval::to);
    for (; span != spans.end() && span->from < start + job.duration; ++span)
        start = span->to;
    return start;
}

Ticks WaveModel::startBefore(int station, const Job& job, Ticks start) const {
    const std::vector<TickInterval>& spans = windows(station, job);
    if (spans.empty() || job.duration == 0)
        return start;
    auto next = std::ranges::lower_bound(spans, start + job.duration, {}, &TickInterval::from);
    for (; next != spans.begin() && (next - 1)->to > start; --next)
        start = (next - 1)->from - job.duration;
    return start;
}

} // namespace panelplan::waves
