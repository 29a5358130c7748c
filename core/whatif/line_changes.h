#pragma once

#include "core/engine/problem/schedule.h"
#include "core/project/project.h"

namespace panelplan {

/// A change to the line that is within a yard's reach. None makes a valid schedule invalid.
struct LineChange {
    enum class Kind { LargerBuffer, FasterFabrication, TeachStation, ExtraTeam };
    Kind kind = Kind::LargerBuffer;
    int subject = 0;  ///< The part type, the team that learns, or the team that is copied.
    int station = -1; ///< The one that is learnt.
    double value = 0; ///< The new capacity, rate or efficiency.
};

/// What is worth trying. Where a large line has too many trainings or teams, the schedule's loads pick the likeliest.
[[nodiscard]] std::vector<LineChange> changesToTry(const Problem& problem, const Schedule& schedule);

[[nodiscard]] Project withChange(Project project, const LineChange& change);
[[nodiscard]] Problem withChange(Problem problem, const LineChange& change);

struct ChangeText {
    QString title;  ///< As in "Make Frame faster".
    QString detail; ///< As in "5 pieces an hour instead of 4".
};

/// `project` is the unchanged one.
[[nodiscard]] ChangeText textOf(const LineChange& change, const Project& project);

} // namespace panelplan
