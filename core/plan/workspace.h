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

/// Everything that a project file holds. Copies are cheap; plans compare by identity.
struct Workspace {
    Project project;
    SearchOptions settings;
    PlanPtr plan;
    PlanPtr baseline; ///< The plan released to the shop floor.
    Progress progress;
    QList<Scenario> scenarios;
    RiskSettings risk;
    std::optional<Calendar> calendarOff; ///< The calendar while it is switched off; it has no effect on plans.
    QJsonObject tableReadings; ///< How its tables were last read, for the next import. Only `importing` looks inside.
    /// The file's unknown top-level keys, and under "settings" and "risk" those of these two.
    QJsonObject unknown;
    bool operator==(const Workspace&) const = default;
};

/// Whether a baseline is released and the line has news or a past, so that a new plan must keep that past.
[[nodiscard]] inline bool isUnderWay(const Workspace& workspace) {
    return workspace.baseline && (workspace.baseline->progress || workspace.progress != Progress());
}

/// The one meaning of "current": the plan was made for this version of the data, and with the workspace's news.
[[nodiscard]] inline bool isCurrent(const PlanPtr& plan, const Project& version, const Workspace& workspace) {
    return plan && plan->project == version &&
           plan->progress.value_or(Progress()) == (workspace.baseline ? workspace.progress : Progress());
}

[[nodiscard]] inline bool hasCurrentPlan(const Workspace& workspace) {
    return isCurrent(workspace.plan, workspace.project, workspace);
}

} // namespace panelplan
