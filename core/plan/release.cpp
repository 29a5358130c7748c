#include "core/plan/release.h"

#include "core/base/error.h"

#include <QCoreApplication>

namespace panelplan {

void releasePlan(Workspace& workspace, const QDateTime& time) {
    if (!hasCurrentPlan(workspace))
        throw Error(QCoreApplication::translate("Release", "Only a plan that is up to date can be released."));
    if (workspace.plan == workspace.baseline)
        return;
    Release& release = workspace.release;
    release.revision = revisionOf(workspace.baseline, workspace).value_or(release.revision) + 1;
    release.time = wallTimeText(time);
    // A plan that is replaced before the line has followed it for a minute was never the week's.
    const PlanPtr week = weekPlanOf(workspace);
    release.weekPlan = week && week->now < workspace.plan->now ? week : nullptr;
    release.settled = nullptr;
    release.superseded = std::exchange(workspace.baseline, workspace.plan);
}

void withdrawPlan(Workspace& workspace) {
    const auto dropIfRunning = [](PlanPtr& plan) {
        if (plan && plan->progress)
            plan = nullptr;
    };
    dropIfRunning(workspace.plan);
    for (Scenario& scenario : workspace.scenarios)
        dropIfRunning(scenario.plan);
    workspace.baseline = nullptr;
    workspace.release = {.revision = workspace.release.revision, .unknown = workspace.release.unknown};
    workspace.progress = {};
}

std::optional<int> revisionOf(const PlanPtr& plan, const Workspace& workspace) {
    if (!plan || plan != workspace.baseline)
        return std::nullopt;
    // Files of format 1 have a released plan, but count no revisions.
    return std::max(1, workspace.release.revision);
}

PlanPtr handedOutBefore(const PlanPtr& plan, const Workspace& workspace) {
    return plan == workspace.baseline ? workspace.release.superseded : workspace.baseline;
}

PlanPtr followedPlanOf(const Workspace& workspace) {
    return workspace.baseline && workspace.release.settled ? workspace.release.settled : workspace.baseline;
}

QStringList plannedOrder(const Workspace& workspace) {
    QStringList ids;
    if (const PlanPtr plan = workspace.plan ? workspace.plan : workspace.baseline) {
        for (const int block : plan->schedule.order)
            ids << plan->project.blocks[block].id;
    }
    return ids;
}

PlanPtr weekPlanOf(const Workspace& workspace) {
    return workspace.release.weekPlan ? workspace.release.weekPlan : workspace.baseline;
}

} // namespace panelplan
