#pragma once

#include "core/engine/search/waves/wave_model.h"
#include "core/engine/timing/timetable.h"

namespace panelplan::turns {

using waves::Job;
using waves::Ticks;
using waves::WaveModel;

/// One visit's place in the order of service.
struct Turn {
    Job job;
    int position = 0;
    int station = 0;

    /// Whether the other's block can only arrive once this visit has ended.
    [[nodiscard]] bool precedes(const Turn& other) const {
        return position <= other.position && position + station < other.position + other.station;
    }
};

/// The line between two turns.
struct LineState {
    /// The entries of a wave's state, then by station the last arrival, then the time when that block had its parts.
    std::vector<Ticks> times;
    std::vector<int> arrived; ///< By station: how many blocks have reached it.
    Score score;              ///< Of the blocks that have left, in ticks.
    std::int64_t work = 0;    ///< The length of all jobs so far.
};

/// An order, a team for each visit, and one order of service for all visits. Unlike a plan in waves, it can express
/// every plan that starts its work as early as it can.
class TurnPlan {
public:
    TurnPlan(const WaveModel& model, const Schedule& schedule);

    std::vector<int> order;
    std::vector<Turn> turns; ///< Each behind those that precede it.

    void setStart(LineState& state) const;
    /// Serves the turns from `first` to before `end`.
    void advance(int first, int end, LineState& state) const;

    [[nodiscard]] Dispatch dispatch() const;

private:
    const WaveModel* m_model;
};

} // namespace panelplan::turns
