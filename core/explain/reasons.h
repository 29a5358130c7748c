#pragma once

#include "core/explain/waits.h"

namespace panelplan {

/// What a block is doing on its station, or in front of it.
enum class Activity { WaitingForParts, WaitingForTeam, Waiting, Working, Blocked, Paused, Queued, HeldBack };

[[nodiscard]] Activity activityOf(const Wait& wait);

/// A stretch of a visit, explained.
struct Reason {
    Activity activity = Activity::Working;
    Interval interval;
    QString text; ///< As in "Waits 2 h 10 min for team T3, which is on B117 at Web welding."
};

/// In time order from being held back or queuing in front of the station to the leaving. A visit of zero hours has
/// an empty stretch of work, and all pauses of a job are one reason behind its work.
[[nodiscard]] QList<Reason> reasonsOf(const Plan& plan, const Waits& waits, int block, int station);

/// As in "Web welding", or with lanes "Web welding, lane A". Lane -1 is none in particular.
[[nodiscard]] QString spotText(const Project& project, int station, int lane);
/// As in "3 h to 5 h 30 min" or "Mon 22 Mar 2027 07:30 to 11:00".
[[nodiscard]] QString intervalText(const Plan& plan, Interval interval);
/// When the block is due, and how early or late it ends. Empty without a due date.
[[nodiscard]] QString dueText(const Plan& plan, int block);

} // namespace panelplan
