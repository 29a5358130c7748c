#pragma once

#include "core/project/edits.h"

namespace panelplan {

// Changes to the lanes of a line. They are made in two steps: one of the functions below says which lanes each station
// is to have, and `setLanes` gives it those.

using LanesByStation = QList<QStringList>;

[[nodiscard]] LanesByStation lanesByStation(const Project& project);

/// The line runs in this many lanes from one station to another; 1 takes the lanes away.
[[nodiscard]] LanesByStation withLaneCount(const Project& project, int first, int last, int count);
[[nodiscard]] LanesByStation withoutLane(const Project& project, const QString& lane);
/// For lists that were typed for single stations, by row. A change to a station's lanes also holds for the neighbours
/// that share them, unless it takes them away or joins the station to other lanes.
[[nodiscard]] LanesByStation withTypedLanes(const Project& project, const QMap<int, QStringList>& typed);

/// A new lane in the place of an old one takes over its outages and joins it in the lists of blocks, teams and rules.
/// Lanes that are gone leave those lists. Where a run of stations is cut in two, its second part gets new ids.
/// A station that is given a single lane has none. Returns the lanes that have only changed their id.
Renames setLanes(Project& project, LanesByStation lanes);

/// Gives lanes other ids, wherever they are named.
void renameLanes(Project& project, const Renames& renames);
/// Takes those of these lanes that no station has out of the lists of blocks, teams and rules.
void dropLostLanes(Project& project, const QStringList& formerLanes);

} // namespace panelplan
