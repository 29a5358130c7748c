#pragma once

#include "core/engine/problem/limits.h"
#include "core/engine/problem/time.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace panelplan {

constexpr int kNoTeam = -1;

enum class Objective { Makespan, Tardiness };

/// A valid project in numbers and indexes, which follow the project's lists. Threads share it as a constant.
///
/// It can also describe the rest of a line that is already running, with "now" as time 0: blocks on the line are
/// pinned to the first positions, finished visits have no hours, work under way has its remaining hours and needs no
/// team, its team is absent until then, and a buffer that owes parts has a negative stock.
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
        double stock = 0;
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

    [[nodiscard]] int stationCount() const { return static_cast<int>(stations.size()); }
    [[nodiscard]] int teamCount() const { return static_cast<int>(teams.size()); }
    [[nodiscard]] int partCount() const { return static_cast<int>(parts.size()); }
    [[nodiscard]] int blockCount() const { return static_cast<int>(blocks.size()); }

    /// The teams that may do a visit: the pinned one, else all qualified; just `kNoTeam` where none is needed.
    [[nodiscard]] std::span<const int> teamsFor(int block, int station) const;
    /// How long a visit takes a qualified team, or `kNoTeam` at efficiency 1.
    [[nodiscard]] Minutes workMinutes(int block, int station, int team) const;

    bool operator==(const Problem&) const = default;
};

} // namespace panelplan
