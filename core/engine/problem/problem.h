#pragma once

#include "core/engine/problem/availability.h"
#include "core/engine/problem/limits.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace panelplan {

constexpr int kNoTeam = -1;
/// By how much a day's load may pass its limit.
constexpr double kDailySlack = 1e-6;

/// A bit for each lane of a section. One without lanes has lane 0.
using LaneSet = std::uint32_t;
static_assert(kMaxLanes < 32);
constexpr LaneSet kAllLanes = ~LaneSet{0};
[[nodiscard]] constexpr bool hasLane(LaneSet lanes, int lane) {
    return (lanes >> lane & 1U) != 0;
}

enum class Objective { Makespan, Tardiness, JustInTime };

/// The line at time 0. The rest of a running line is an ordinary problem that starts from here, with "now" as time 0.
struct StartState {
    /// A block on the line. It is pinned to its place among these in the order of entry and to its lane, its finished
    /// visits have no hours, and work under way has the hours that are left and needs no team.
    struct Standing {
        int block = 0;
        int station = 0;
        int lane = 0;
        /// In a waiting place in front of the station. In front of a section it has no lane yet.
        bool isQueued = false;
        bool hasBegun = false; ///< Its work there cannot be put off.
        bool operator==(const Standing&) const = default;
    };
    struct Store {
        double stock = 0;
        std::vector<Interval> stopped; ///< When fabrication delivers nothing, as `merged` leaves them.
        bool operator==(const Store&) const = default;
    };

    std::vector<Standing> blocks;   ///< In the order in which they came to where they are.
    std::vector<Minutes> teamsFree; ///< By team: when its work under way ends.
    std::vector<Store> stores;      ///< By part type.
    std::vector<double> dayLoads;   ///< By daily limit: what has entered on the day of time 0.
    /// By sequence rule: the groups of all blocks that have entered, in that order, those on the line included.
    std::vector<std::vector<int>> entered;
    std::vector<int> remembered; ///< This problem's blocks that `entered` holds, if there are more than are standing.
    bool operator==(const StartState&) const = default;
};

/// A valid project in numbers and indexes, which follow the project's lists. Threads share it as a constant.
struct Problem {
    struct Station {
        std::vector<Interval> outages; ///< Of all lanes, as `merged` leaves them.
        std::vector<int> teams;        ///< The qualified ones, in ascending order.
        std::vector<int> parts;        ///< The types used here.
        int section =
            0; ///< Neighbours with the same lanes share one. Lanes are numbered as its first station lists them.
        int lanes = 1;
        int waiting =
            0; ///< Places in front of it: for each lane inside a section, else for all. May be `kUnlimitedPlaces`.
        /// By lane, with `outages` merged in. Empty if no outage is of one lane only.
        std::vector<std::vector<Interval>> laneOutages;

        [[nodiscard]] const std::vector<Interval>& outagesOf(int lane) const {
            return laneOutages.empty() ? outages : laneOutages[lane];
        }
        bool operator==(const Station&) const = default;
    };
    struct Team {
        std::vector<double> efficiency; ///< By station; 0 where not qualified.
        std::vector<Interval> absences; ///< As `merged` leaves them.
        std::vector<LaneSet> lanes;     ///< By section; empty if it works in all.
        std::optional<Shifts> shifts;

        [[nodiscard]] bool worksIn(int section, int lane) const {
            return lanes.empty() || hasLane(lanes[section], lane);
        }
        bool operator==(const Team&) const = default;
    };
    struct Part {
        int station = 0;
        double rate = 1; ///< Pieces an hour.
        double capacity = 0;
        bool operator==(const Part&) const = default;
    };
    /// What one block needs at one station.
    struct Work {
        double hours = 0;
        bool needsTeam = false; ///< False for zero hours, at an unmanned station, and on a line without teams.
        int pinnedTeam = kNoTeam;
        bool operator==(const Work&) const = default;
    };
    struct Block {
        std::vector<Work> work;     ///< By station.
        std::vector<double> pieces; ///< By part type.
        Minutes release = 0;
        std::optional<Minutes> due;
        std::vector<int> after;
        int firstPosition = 0; ///< The positions allowed, from 0, both included. A pin makes them equal.
        int lastPosition = INT32_MAX;
        std::vector<LaneSet> lanes; ///< By section, from its own list and the lane rules; empty if it may take all.
        double priority = 1;
        bool operator==(const Block&) const = default;
    };
    struct DailyLimit {
        int rule = 0;                ///< Its row in the project.
        std::vector<double> amounts; ///< By block.
        std::vector<double> limits;  ///< By listed day.
        bool operator==(const DailyLimit&) const = default;
    };
    /// A rule on the order of entry that a valid plan may breach.
    struct SequenceRule {
        enum class Kind { Together, Spacing };
        int rule = 0; ///< Its row in the project.
        Kind kind = Kind::Together;
        std::vector<int> groups; ///< By block, from 0; -1 for none. The blocks that a spacing rule picks are group 0.
        int most = 0;            ///< For `Spacing`, like `of`.
        int of = 0;
        bool operator==(const SequenceRule&) const = default;
    };

    std::vector<Station> stations;
    std::vector<Team> teams;
    std::vector<Part> parts;
    std::vector<Block> blocks;
    StartState start;
    std::vector<DailyLimit> dailyLimits;
    WorkingDays days; ///< Filled in only where there is a daily limit.
    std::vector<SequenceRule> sequenceRules;

    [[nodiscard]] int stationCount() const { return static_cast<int>(stations.size()); }
    [[nodiscard]] int teamCount() const { return static_cast<int>(teams.size()); }
    [[nodiscard]] int partCount() const { return static_cast<int>(parts.size()); }
    [[nodiscard]] int blockCount() const { return static_cast<int>(blocks.size()); }

    [[nodiscard]] int sectionCount() const { return stations.empty() ? 0 : stations.back().section + 1; }
    [[nodiscard]] bool startsSection(int station) const {
        return station == 0 || stations[station].section != stations[station - 1].section;
    }
    [[nodiscard]] bool hasLanes() const {
        return std::ranges::any_of(stations, [](const Station& station) { return station.lanes > 1; });
    }
    [[nodiscard]] bool hasWaitingPlaces() const {
        return std::ranges::any_of(stations, [](const Station& station) { return station.waiting > 0; });
    }
    /// The lanes that the block may take in the station's section, and in which each of its jobs there has a team.
    [[nodiscard]] LaneSet lanesFor(int block, int station) const;
    /// Whether so much more may enter on a day that has this load.
    [[nodiscard]] bool fitsDay(const DailyLimit& limit, int day, double load, double amount) const {
        return amount <= 0 || load + amount <= limit.limits[days.listedAs(day)] + kDailySlack;
    }

    /// The teams that may do a visit: the pinned one, else all qualified; just `kNoTeam` where none is needed.
    [[nodiscard]] std::span<const int> teamsFor(int block, int station) const;
    /// Whether the team is one of those, and works in the lane.
    [[nodiscard]] bool mayDo(int team, int block, int station, int lane) const {
        const Work& work = blocks[block].work[station];
        if (!work.needsTeam)
            return team == kNoTeam;
        return team >= 0 && team < teamCount() && (work.pinnedTeam == kNoTeam || work.pinnedTeam == team) &&
               teams[team].efficiency[station] > 0 && teams[team].worksIn(stations[station].section, lane);
    }
    /// How long so many hours take a team. One that is missing or not qualified counts as efficiency 1.
    [[nodiscard]] Minutes minutesFor(double hours, int station, int team) const {
        const double efficiency = team == kNoTeam ? 0 : teams[team].efficiency[station];
        return roundUpToMinute(std::min<double>(60 * hours / (efficiency > 0 ? efficiency : 1), kMaxHorizonMinutes));
    }
    [[nodiscard]] Minutes workMinutes(int block, int station, int team) const {
        return minutesFor(blocks[block].work[station].hours, station, team);
    }
    /// The least and the most that a visit takes, over the teams that may do it.
    [[nodiscard]] std::pair<Minutes, Minutes> workRange(int block, int station) const;
    [[nodiscard]] Availability availability(int station, int lane, int team) const {
        const std::vector<Interval>& outages = stations[station].outagesOf(lane);
        if (team == kNoTeam)
            return Availability(outages);
        return Availability(outages, teams[team].absences, teams[team].shifts ? &*teams[team].shifts : nullptr);
    }
    // The next two know only the features of `kSingleLane`.
    /// From then on nothing is unreleased, busy from before the start, out of service or stopped.
    [[nodiscard]] Minutes lastObstacle() const;
    /// All work, by the slowest teams, and all fabrication in a row. No plan without needless waits takes longer.
    [[nodiscard]] Minutes serialMinutes() const;

    bool operator==(const Problem&) const = default;
};

} // namespace panelplan
