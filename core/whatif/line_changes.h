#pragma once

#include "core/engine/problem/schedule.h"
#include "core/project/project.h"

#include <QDate>

namespace panelplan {

/// A change to the line that is within a yard's reach.
struct LineChange {
    /// Up to `ExtraTeam`, none makes a valid schedule invalid.
    enum class Kind {
        LargerBuffer,
        FasterFabrication,
        TeachStation,
        ExtraTeam,
        WaitingPlace,
        ExtraLane,
        OvertimeDay,
        RuleOff
    };
    Kind kind = Kind::LargerBuffer;
    int subject = 0;  ///< The part type, the team that learns, the team that is copied, or the rule.
    int station = -1; ///< The one that is learnt or gets a waiting place, or the first to get a lane.
    double value = 0; ///< The new capacity, rate or efficiency.
    QDate date;       ///< Of the overtime.

    /// Whether it changes the layout, the calendar or a rule, so that the project must be compiled again.
    [[nodiscard]] bool reshapesLine() const { return kind > Kind::ExtraTeam; }
};

/// What is worth trying with parts and teams. Where a large line has too many trainings or teams, the schedule's loads
/// pick the likeliest.
[[nodiscard]] std::vector<LineChange> changesToTry(const Problem& problem, const Schedule& schedule);

[[nodiscard]] Project withChange(Project project, const LineChange& change);
/// For a change that does not reshape the line.
[[nodiscard]] Problem withChange(Problem problem, const LineChange& change);

struct ChangeText {
    QString title;  ///< As in "Make Frame faster".
    QString detail; ///< As in "5 pieces an hour instead of 4".
};

/// `project` is the unchanged one.
[[nodiscard]] ChangeText textOf(const LineChange& change, const Project& project);

} // namespace panelplan
