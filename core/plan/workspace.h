#pragma once

#include "core/plan/plan.h"

namespace panelplan {

/// A named version of the data, with its own plan.
struct Scenario {
    QString name;
    Project project;
    PlanPtr plan;
    QJsonObject unknown;
    bool operator==(const Scenario&) const = default;
};

/// How far reality may stray from the plan.
struct RiskSettings {
    double hoursSpread = 0.15;      ///< The standard deviation of a visit's hours, as a share of them.
    double absencesPer100Hours = 0; ///< For each team.
    double absenceHours = 8;
    double breakdownsPer100Hours = 0; ///< For each station.
    double breakdownHours = 4;
    int runs = 10'000;
    std::uint64_t seed = 1;
    bool operator==(const RiskSettings&) const = default;
};

/// What goes with the plan that is released.
struct Release {
    int revision = 0;   ///< Counts up with every release, through all weeks; 0 before the first.
    QString time;       ///< Of the last release, by the computer's clock, as in "2027-03-22T07:30".
    PlanPtr superseded; ///< The plan that the last release replaced.
    PlanPtr weekPlan;   ///< The one with which the week began, if that is not the released one.
    /// The released plan as carried on until an edit or a close that would have changed what is assumed of its past.
    /// The line is then taken to follow this one, until the next release.
    PlanPtr settled;
    QJsonObject unknown;
    bool operator==(const Release&) const = default;
};

/// Everything that a project file holds. Copies are cheap; plans compare by identity.
struct Workspace {
    Project project;
    SearchOptions settings;
    PlanPtr plan;
    PlanPtr baseline; ///< The plan released to the shop floor.
    Release release;
    Progress progress;
    QStringList archived; ///< The ids of the blocks that went to the archive, as `packedIds` gives them.
    QList<Scenario> scenarios;
    RiskSettings risk;
    std::optional<Calendar> calendarOff; ///< The calendar while it is switched off; it has no effect on plans.
    QJsonObject tableReadings; ///< How its tables were last read, for the next import. Only `importing` looks inside.
    /// The file's unknown top-level keys, and under "settings" and "risk" those of these two.
    QJsonObject unknown;
    bool operator==(const Workspace&) const = default;
};

/// Whether the line has news or a past, so that a new plan must keep that past. On day one no plan is released yet.
[[nodiscard]] inline bool isUnderWay(const Workspace& workspace) {
    return (workspace.baseline && workspace.baseline->progress) || workspace.progress != Progress();
}

/// The one meaning of "current": the plan was made for this version of the data, and with the workspace's news.
[[nodiscard]] inline bool isCurrent(const PlanPtr& plan, const Project& version, const Workspace& workspace) {
    return plan && plan->project == version && plan->progress.value_or(Progress()) == workspace.progress;
}

[[nodiscard]] inline bool hasCurrentPlan(const Workspace& workspace) {
    return isCurrent(workspace.plan, workspace.project, workspace);
}

} // namespace panelplan
