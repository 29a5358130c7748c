#include "core/replan/closing.h"

#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/project/id_ranges.h"
#include "core/project/pins.h"
#include "core/replan/changes.h"
#include "core/replan/departure.h"
#include "core/replan/later_start.h"
#include "core/replan/replan.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

/// A scenario keeps its own changes, and loses the finished blocks and a plan that holds their past.
void closeScenario(Scenario& scenario, const QSet<QString>& finished, const Plan& week, const Plan& rest) {
    Project& project = scenario.project;
    letPinsFollow(project, finished, {});
    QList<int> rows;
    for (int row = 0; row < project.blocks.size(); ++row) {
        if (finished.contains(project.blocks.at(row).id))
            rows << row;
    }
    removeRecords(project, Section::Blocks, rows);
    scenario.plan = nullptr;
    if (!project.calendar || !rest.calendar || rest.project.calendar == week.project.calendar)
        return;
    try {
        startLater(project, WorkCalendar(*project.calendar).workingMinutes(rest.calendar->startTime(0)));
    } catch (const Error&) {
        // Its tables show what is wrong with it, and it is no reason to keep the week open.
        return;
    }
}

/// Whether the sheets on the shop floor say all that the plan does.
bool isAsReleased(const Plan& plan, const Plan& released) {
    const Changes changes = changesOf(plan, baselineOf(released, plan.project));
    return changes.moved.empty() && changes.sheets.empty();
}

} // namespace

Closing closeWeek(const Workspace& workspace) {
    if (!workspace.baseline)
        throw Error(QCoreApplication::translate("Replanning", "No plan has been released yet."));
    Closing closing{.week = carryOn(workspace), .workspace = workspace};
    const Plan& week = *closing.week;
    closing.blocks = finishedBlocksOf(week);
    const PlanPtr rest = withLaterStart(*withoutFinished(week, closing.blocks));

    QSet<QString> finished;
    for (const int block : closing.blocks)
        finished.insert(week.project.blocks[block].id);
    Workspace& closed = closing.workspace;
    closed.archived = packedIds(unpackedIds(workspace.archived) + finished.values());
    closed.project = rest->project;
    closed.progress = rest->progress.value_or(Progress());
    closed.plan = rest;
    closed.release.superseded = nullptr;
    if (isAsReleased(week, *workspace.baseline)) {
        closed.baseline = rest;
        closed.release.settled = closed.release.weekPlan = nullptr;
    } else {
        closed.release.settled = closed.release.weekPlan = rest;
    }
    if (workspace.plan != workspace.baseline && hasCurrentPlan(workspace)) {
        const PlanPtr draft = withLaterStart(*withoutFinished(*workspace.plan, finishedBlocksOf(*workspace.plan)));
        closed.plan = isCurrent(draft, closed.project, closed) ? draft : rest;
    }
    for (Scenario& scenario : closed.scenarios)
        closeScenario(scenario, finished, week, *rest);
    return closing;
}

} // namespace panelplan
