#pragma once

#include "core/plan/workspace.h"
#include "core/project/lane_edits.h"

namespace panelplan {

/// Renames in the project, and alike in the recorded progress, the plan, the baseline and the scenarios, so that they
/// all still speak of the same records. Throws like the function for a project.
void renameRecords(Workspace& workspace, Section section, const QMap<int, QString>& idByRow);

/// Likewise for lanes that get other ids and for an attribute. A version that has the new name already is left alone.
void setLanes(Workspace& workspace, const LanesByStation& lanes);
void renameAttribute(Workspace& workspace, const QString& oldName, const QString& name);

/// Removes from the project and the recorded progress. Plans and scenarios keep the data that they were made for.
void removeRecords(Workspace& workspace, Section section, const QList<int>& rows);

void forEachMoment(Progress& progress, const std::function<void(Moment&)>& visit);

/// How many moments of the project and its progress are dates rather than working hours.
[[nodiscard]] int countDates(Workspace workspace);

/// Turns those dates into the working hours that they stand for. Throws `Error` if the calendar or a date is broken.
void convertDatesToHours(Workspace& workspace);

} // namespace panelplan
