#pragma once

#include "core/engine/problem/features.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/problem/schedule.h"

namespace panelplan::waves {

constexpr Features kKnownFeatures = kSingleLane;

/// A power-of-two fraction of a minute, as fine as 32 bits allow for the problem's horizon.
using Ticks = std::int32_t;

/// Later than any time of a plan, yet safe to subtract one from.
constexpr Ticks kLastTick = Ticks{1} << 30;

struct TickInterval {
    Ticks from = 0;
    Ticks to = 0;
};

/// A visit with its team chosen.
struct Job {
    Ticks duration = 0;
    std::uint8_t waitsFor = 0; ///< The state entry that holds its team's free time, or `clockEntry`.
    std::uint8_t frees = 0;    ///< The entry that its end goes to: the same, or `spareEntry`.
    std::uint8_t option = 0;   ///< The team's index among those qualified at the station.
    bool fixed = true;         ///< There is no other team to give it to.
    bool operator==(const Job&) const = default;
};
static_assert(kMaxStations + kMaxTeams + 1 <= UINT8_MAX, "A byte names a station, a team, the clock or the spare.");

/// The problem as the wave search reads it.
///
/// Wave d is all visits with position + station = d. Teams serve their jobs wave by wave, so a wave maps one state of
/// the line to the next. A state's entries are: the last end at each station, each team's free time, a clock that stays
/// at 0, a spare for jobs without a team, and the time at which each buffer would have run dry.
class WaveModel {
public:
    WaveModel(const Problem& source, Objective goal);

    struct PartStore {
        int station = 0;
        Ticks fillTime = 0; ///< From empty to full.
        std::vector<TickInterval> stopped;

        /// Fabrication's own clock, which stands still while it is stopped.
        [[nodiscard]] Ticks clockAt(Ticks time) const {
            Ticks clock = time;
            for (const TickInterval& stop : stopped)
                clock -= std::clamp(time, stop.from, stop.to) - stop.from;
            return clock;
        }
        [[nodiscard]] Ticks firstTimeAt(Ticks clock) const {
            for (const TickInterval& stop : stopped)
                clock += clock > stop.from ? stop.to - stop.from : 0;
            return clock;
        }
    };

    [[nodiscard]] int waveCount() const { return blocks + stations - 1; }
    [[nodiscard]] int teamEntry(int team) const { return stations + team; }
    [[nodiscard]] int clockEntry() const { return stations + teams; }
    [[nodiscard]] int spareEntry() const { return stations + teams + 1; }
    [[nodiscard]] int storeEntry(int part) const { return stations + teams + 2 + part; }
    [[nodiscard]] int stateSize() const { return storeEntry(parts); }
    /// A block of no work, which fills the line before the first block and behind the last.
    [[nodiscard]] int emptyBlock() const { return blocks; }

    [[nodiscard]] int optionCount(int station) const { return m_firstOption[station + 1] - m_firstOption[station]; }
    /// The visit done by this option's team, or by the only one that may do it.
    [[nodiscard]] const Job& job(int block, int station, int option) const {
        return m_jobs[block * jobsPerBlock() + m_firstOption[station] + option];
    }
    [[nodiscard]] const Job& jobOfTeam(int block, int station, int team) const;
    [[nodiscard]] int teamOf(const Job& job) const {
        return job.frees == spareEntry() ? kNoTeam : job.frees - stations;
    }
    /// Jobs lie in one table, by block, station and option.
    [[nodiscard]] int jobsPerBlock() const { return m_firstOption.back(); }
    [[nodiscard]] const int* firstOptions() const { return m_firstOption.data(); }
    /// The fabrication time of a block's pieces, by part type.
    [[nodiscard]] const Ticks* needs(int block) const { return m_needs.data() + block * parts; }
    /// When the station is out or the job's team is absent.
    [[nodiscard]] const std::vector<TickInterval>& windows(int station, const Job& job) const {
        return m_windows[job.frees == spareEntry() ? m_firstOption.back() + station
                                                   : m_firstOption[station] + job.option];
    }

    /// The first start from `start` on, and the last up to it, at which the job overlaps no window.
    [[nodiscard]] Ticks startAfter(int station, const Job& job, Ticks start) const;
    [[nodiscard]] Ticks startBefore(int station, const Job& job, Ticks start) const;
    [[nodiscard]] Ticks endOf(int station, const Job& job, Ticks ready) const {
        return (hasWindows ? startAfter(station, job, ready) : ready) + job.duration;
    }
    /// Whether a delay at any wave is the same delay of the finish.
    [[nodiscard]] bool isLinear() const { return !hasWindows && !hasDues && !hasLateParts; }

    [[nodiscard]] Ticks floorToMinute(Ticks time) const { return time & ~minuteMask; }
    [[nodiscard]] Ticks ceilToMinute(Ticks time) const { return (time + minuteMask) & ~minuteMask; }
    [[nodiscard]] Score inMinutes(const Score& ticks) const;

    const Problem& problem;
    const OrderRules rules;
    const int blocks;
    const int stations;
    const int teams;
    const int parts;
    std::vector<PartStore> stores;
    std::vector<Ticks> startState;
    std::vector<Ticks> release; ///< By block, the empty one included.
    std::vector<Ticks> due;     ///< Likewise; `kLastTick` without one, or if lateness is not the objective.
    Ticks minuteMask = 0;
    double scale = 1; ///< `moveScaleOf`, in ticks.
    bool hasLateParts = false;
    bool hasWindows = false;
    bool hasReleases = false;
    bool hasDues = false;
    bool hasChoices = false; ///< Whether staffing or a team's order of jobs can be changed at all.

private:
    [[nodiscard]] Ticks ticksUp(long double time) const;
    [[nodiscard]] Ticks ticksDown(long double time) const;
    [[nodiscard]] std::vector<TickInterval> inTicks(const std::vector<Interval>& windows) const;
    void addJobs();
    void addStores();
    void addWindows();

    double m_ticksPerMinute = 1;
    std::vector<int> m_firstOption; ///< By station, and the total.
    std::vector<Job> m_jobs;
    std::vector<Ticks> m_needs;
    std::vector<std::vector<TickInterval>> m_windows; ///< By option, then by station for jobs without a team.
};

} // namespace panelplan::waves
