#include "core/formats/project_file/format_version.h"

#include "core/project/rules.h"

#include <algorithm>

namespace panelplan {
namespace {

/// Whether each part of a workspace needs version 2.
struct NeedsVersion2 {
    template <class Record>
    bool operator()(const QList<Record>& records) const {
        return std::ranges::any_of(records, *this);
    }

    template <class... Parts>
    [[nodiscard]] bool inAnyOf(const Parts&... parts) const {
        return ((*this)(parts) || ...);
    }

    bool operator()(Objective objective) const { return objective == Objective::JustInTime; }
    bool operator()(const Window& outage) const { return !outage.lane.isEmpty(); }
    bool operator()(const Team& team) const { return !team.lanes.isEmpty() || team.shifts || !team.days.isEmpty(); }
    bool operator()(const Block& block) const { return !block.lanes.isEmpty() || block.priority != 1; }
    bool operator()(const std::optional<Calendar>& calendar) const { return calendar && !calendar->days.isEmpty(); }
    bool operator()(const Actual& actual) const { return !actual.lane.isEmpty() || actual.waiting || actual.arrived; }
    bool operator()(const StockCount& count) const { return count.owed != 0; }
    bool operator()(const Release& release) const {
        return release.settled || inAnyOf(release.superseded, release.weekPlan);
    }

    bool operator()(const Progress& progress) const {
        return !progress.entries.isEmpty() || inAnyOf(progress.actuals, progress.counts);
    }

    bool operator()(const Scenario& scenario) const { return inAnyOf(scenario.project, scenario.plan); }

    bool operator()(const PlanPtr& plan) const {
        return plan && (inAnyOf(plan->project, plan->origin.objective) || (plan->progress && inAnyOf(*plan->progress)));
    }

    bool operator()(const Station& station) const {
        return !station.lanes.isEmpty() || station.waiting != 0 || station.unmanned || inAnyOf(station.outages);
    }

    bool operator()(const Project& project) const {
        return !project.rules.isEmpty() || inAnyOf(project.stations, project.teams, project.blocks, project.calendar) ||
               attributeNames(project).size() > kMaxAttributes;
    }
};

} // namespace

int formatVersionFor(const Workspace& workspace) {
    const bool needs2 =
        NeedsVersion2().inAnyOf(workspace.project, workspace.settings.objective, workspace.calendarOff, workspace.plan,
                                workspace.baseline, workspace.scenarios, workspace.progress, workspace.release);
    return needs2 ? 2 : 1;
}

} // namespace panelplan
