#pragma once

#include "core/replan/residual.h"
#include "core/whatif/line_changes.h"

namespace panelplan {

/// The waiting places, lanes and days of overtime that are likeliest to help what is left of a plan.
[[nodiscard]] std::vector<LineChange> layoutChangesToTry(const Plan& plan, const Residual& rest);

/// A team with the same skills, lanes and shifts, but without absences.
void addTwinOf(Project& project, int team);
/// Through the station's section, or at the station alone if it has no lanes. Teams that work only in the section's
/// last lane get twins for the new one.
void addLaneAt(Project& project, int station);
/// The line, and each team, works on this free day as on the last working day before it.
void addOvertimeDay(Project& project, QDate date);

[[nodiscard]] ChangeText extraLaneText(const Project& project, int station);
[[nodiscard]] ChangeText overtimeDayText(const Project& project, QDate date);

} // namespace panelplan
