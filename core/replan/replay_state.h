#pragma once

#include "core/engine/timing/timetable.h"
#include "core/replan/contradictions.h"

namespace panelplan {

struct ReplayStep {
    /// At one time, they come in this order.
    enum class Kind : std::uint8_t { Move, RecordedStart, Takeover, AssumedStart, Enqueue };
    Kind kind = Kind::Move;
    Timetable::Move move; ///< For a job, the block and its spot.
    int team = kNoTeam;
    Minutes time = 0;
    Minutes end = kNever; ///< Open until work that is handed over is taken over.
};

/// What the replay's moves and its jobs both go by.
struct ReplayState {
    const RunningLine& line;
    const Routes& routes;
    std::vector<Deadlines> deadlines;
    Timetable timetable;

    [[nodiscard]] const Visit& planned(int block, int station) const {
        return line.baseline.schedule.at(block, station);
    }
    [[nodiscard]] const Deadlines& deadlinesAt(int block, int station) const {
        return deadlines[block * line.problem.stationCount() + station];
    }
    [[nodiscard]] int laneOf(int block, int station) const {
        return routes.lanes[line.problem.stations[station].section][block];
    }
    /// A step in the very minute of now has happened only if some record needs it.
    [[nodiscard]] std::optional<ReplayStep> ifPast(const ReplayStep& step, Minutes deadline) const {
        return step.time < line.records.now || deadline != kNever ? std::optional(step) : std::nullopt;
    }
};

} // namespace panelplan
