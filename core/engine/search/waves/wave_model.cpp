#include "core/engine/search/waves/wave_model.h"

#include "core/engine/search/pack/local_search.h"

#include <algorithm>
#include <cmath>

namespace panelplan::waves {
namespace {

/// Times stay below this, which leaves room to add or subtract two of them.
constexpr double kTickLimit = 0x1p28;
constexpr double kFinestTicksPerMinute = 0x1p14;

} // namespace

WaveModel::WaveModel(const Problem& source, Objective goal)
    : problem(source), rules(source), blocks(source.blockCount()), stations(source.stationCount()),
      teams(source.teamCount()), parts(source.partCount()),
      m_ticksPerMinute(
          std::min(kFinestTicksPerMinute,
                   std::exp2(std::floor(std::log2(
                       kTickLimit / static_cast<double>(1 + source.lastObstacle() + source.serialMinutes())))))) {
    minuteMask = std::max(1, static_cast<Ticks>(m_ticksPerMinute)) - 1;
    for (const Problem::Block& block : problem.blocks) {
        const bool isDue = goal != Objective::Makespan && block.due;
        release.push_back(ticksUp(block.release));
        due.push_back(isDue ? ticksDown(*block.due) : kLastTick);
        hasReleases = hasReleases || block.release > 0;
        hasDues = hasDues || isDue;
    }
    release.push_back(0);
    due.push_back(kLastTick);
    scale = std::max(1.0, hybrid::moveScaleOf(problem) * m_ticksPerMinute);
    startState.resize(stateSize());
    for (int team = 0; team < teams; ++team)
        startState[teamEntry(team)] = ticksUp(problem.start.teamsFree[team]);
    addJobs();
    addStores();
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

std::vector<TickInterval> WaveModel::inTicks(const std::vector<Interval>& windows) const {
    std::vector<TickInterval> ticks(windows.size());
    std::ranges::transform(windows, ticks.begin(), [this](Interval window) {
        return TickInterval{ticksDown(window.from), ticksDown(window.to)};
    });
    return ticks;
}

void WaveModel::addJobs() {
    m_firstOption.push_back(0);
    for (const Problem::Station& station : problem.stations)
        m_firstOption.push_back(m_firstOption.back() + std::max(1, static_cast<int>(station.teams.size())));
    m_jobs.reserve(static_cast<std::size_t>(blocks + 1) * m_firstOption.back());
    const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
    for (int block = 0; block <= blocks; ++block) {
        for (int station = 0; station < stations; ++station) {
            const Problem::Work work = block < blocks ? problem.blocks[block].work[station] : Problem::Work{};
            const std::vector<int>& qualified = problem.stations[station].teams;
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
                m_jobs.push_back(job);
            }
        }
    }
}

// Everything is rounded toward earlier parts, so that a time of exactly a whole minute is not read as the next one.
void WaveModel::addStores() {
    for (int type = 0; type < parts; ++type) {
        const Problem::Part& part = problem.parts[type];
        const auto& [stock, stopped] = problem.start.stores[type];
        stores.push_back({part.station, ticksUp(60.0L * part.capacity / part.rate), inTicks(stopped)});
        startState[storeEntry(type)] = ticksDown(-60.0L * stock / part.rate);
        hasLateParts = hasLateParts || !stopped.empty();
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
        m_windows.push_back(inTicks(merged(closed)));
        hasWindows = hasWindows || !closed.empty();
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
