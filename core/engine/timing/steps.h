#pragma once

#include "core/engine/timing/timetable.h"

namespace panelplan {

/// One step that a policy took, without its time.
struct Step {
    enum class Kind : std::uint8_t { Move, Enqueue, Work };
    Kind kind = Kind::Move;
    Timetable::Move move; ///< For `Work`, the block and its spot.
    int team = kNoTeam;
};

/// What may keep steps from coming as early as they can. Each is empty or complete.
struct Delays {
    /// By visit. A job starts when its planned length allows but takes this long, and pauses for what it then runs
    /// into.
    std::span<const Minutes> actualMinutes;
    std::span<const Minutes> entries;    ///< By block: it enters no earlier.
    std::span<const Minutes> lastStarts; ///< By block: its work at the last station starts no earlier.
};

/// Takes a step at its earliest time. A block that has to wait for its next station does so in a waiting place if one
/// is free, and one that is done at the last station leaves.
void take(Timetable& timetable, const Step& step, const Delays& delays = {});

} // namespace panelplan
