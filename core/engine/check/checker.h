#pragma once

#include "core/engine/problem/past.h"

namespace panelplan {

/// A rule that a schedule breaks.
struct Fault {
    enum class Kind {
        Incomplete,
        After,
        Position,
        TimesOutOfOrder,
        Release,
        Gap,
        Occupied,
        Unqualified,
        PinnedTeam,
        Absent,
        Outage,
        Length,
        Record,
        TeamClash,
        Parts,
        Lane, ///< The block may not take it.
        LaneChange,
        EntryOrder,
        Crowded, ///< The waiting places in front of the station are taken.
        NeedlessTeam,
        TeamLane,
        OffShift,
        Daily
    };
    Kind kind = Kind::Incomplete;
    VisitRef visit;
    VisitRef other;     ///< The visit that it clashes with.
    int subject = -1;   ///< The team; for `Parts` the part type, and for `Daily` the project's rule.
    Minutes worked = 0; ///< For `Length`, like `needed`.
    Minutes needed = 0;
};

/// None if the schedule is valid. This shares no code with the timetable.
///
/// On a running line the past is a fact: it must agree with the records and keep the blocks in line, but pins, release
/// dates, hours, stocks, lists of lanes, waiting places and daily limits no longer bind it. A pin to a position that
/// another block has already taken is void.
[[nodiscard]] std::vector<Fault> faultsOf(const Problem& problem, const Schedule& schedule,
                                          const Records& records = {});

} // namespace panelplan
