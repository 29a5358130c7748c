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

enum class Objective { Makespan, Tardiness };

/// The line at time 0. The rest of a running line is an ordinary problem that starts from here, with "now" as time 0.
struct StartState {
    /// A block on the line. It is pinned to its place in this list, its finished visits have no hours, and work under
    /// way has the hours that are left and needs no team.
    struct Standing {
        int block = 0;
        int station = 0;
        bool operator==(const Standing&) const = default;
    };
    struct Store {
        double stock = 0;
        std::vector<Interval> stopped; ///< When fabrication delivers nothing, as `merged` leaves them.
        bool operator==(const Store&) const = default;
    };

    std::vector<Standing> blocks;
    std::vector<Minutes> teamsFree; ///< By team: when its work under way ends.
    std::vector<Store> stores;      ///< By part type.
    bool operator==(const StartState&) const = default;
};

/// A valid project in numbers and indexes, which follow the project's lists. Threads share it as a constant.
struct Problem {
    struct Station {
        std::vector<Interval> outages; ///< As `merged` leaves them.
        std::vector<int> teams;        ///< The qualified ones, in ascending order.
        std::vector<int> parts;        ///< The types used here.
        bool operator==(const Station&) const = default;
    };
    struct Team {
        std::vector<double> efficiency; ///< By station; 0 where not qualified.
        std::vector<Interval> absences; ///< As `merged` leaves them.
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
        bool needsTeam = false; ///< False for zero hours, and on a line without teams.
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
        bool operator==(const Block&) const = default;
    };

    std::vector<Station> stations;
    std::vector<Team> teams;
    std::vector<Part> parts;
    std::vector<Block> blocks;
    StartState start;

    [[nodiscard]] int stationCount() const { return static_cast<int>(stations.size()); }
    [[nodiscard]] int teamCount() const { return static_cast<int>(teams.size()); }
    [[nodiscard]] int partCount() const { return static_cast<int>(parts.size()); }
    [[nodiscard]] int blockCount() const { return static_cast<int>(blocks.size()); }

    /// The teams that may do a visit: the pinned one, else all qualified; just `kNoTeam` where none is needed.
    [[nodiscard]] std::span<const int> teamsFor(int block, int station) const;
    /// Whether the team is one of those.
    [[nodiscard]] bool mayDo(int team, int block, int station) const {
        const Work& work = blocks[block].work[station];
        if (!work.needsTeam || work.pinnedTeam != kNoTeam)
            return team == work.pinnedTeam;
        return team >= 0 && team < teamCount() && teams[team].efficiency[station] > 0;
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
    [[nodiscard]] Availability availability(int station, int team) const {
        return Availability(stations[station].outages,
                            team == kNoTeam ? std::span<const Interval>() : teams[team].absences);
    }
    /// From then on nothing is unreleased, busy from before the start, out of service or stopped.
    [[nodiscard]] Minutes lastObstacle() const;
    /// All work, by the slowest teams, and all fabrication in a row. No plan without needless waits takes longer.
    [[nodiscard]] Minutes serialMinutes() const;

    bool operator==(const Problem&) const = default;
};

} // namespace panelplan
