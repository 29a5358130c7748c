#pragma once

#include "core/project/validation.h"

namespace panelplan {

/// Whose shifts the Calendar page shows: the line's, or a team's.
struct ShiftOwner {
    int team = -1;

    [[nodiscard]] bool isLine() const { return team < 0; }
    /// Whether there is such an owner, with shifts of its own. The next two need that.
    [[nodiscard]] bool hasShiftsIn(const Project& project) const {
        return project.calendar && (isLine() || (team < project.teams.size() && project.teams[team].shifts));
    }
    template <class ProjectType>
    [[nodiscard]] auto& weekIn(ProjectType& project) const {
        return isLine() ? project.calendar->shifts : *project.teams[team].shifts;
    }
    template <class ProjectType>
    [[nodiscard]] auto& daysIn(ProjectType& project) const {
        return isLine() ? project.calendar->days : project.teams[team].days;
    }
    [[nodiscard]] bool owns(const Place& place) const {
        return isLine() ? place.section == Section::Calendar : place.section == Section::Teams && place.row == team;
    }
};

} // namespace panelplan
