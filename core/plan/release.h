#pragma once

#include "core/plan/workspace.h"

#include <QDateTime>

namespace panelplan {

/// Hands the workspace's plan to the shop floor as the next revision. Throws `Error` unless that plan is current.
void releasePlan(Workspace& workspace, const QDateTime& time = QDateTime::currentDateTime());

/// Stops following the line: the released plan and the records go, and so does a plan that holds their past.
void withdrawPlan(Workspace& workspace);

/// The revision that is printed for this plan; nothing for a draft.
[[nodiscard]] std::optional<int> revisionOf(const PlanPtr& plan, const Workspace& workspace);

/// What the shop floor held before this plan, and so what its sheets mark changes against. May be null.
[[nodiscard]] PlanPtr handedOutBefore(const PlanPtr& plan, const Workspace& workspace);

/// The plan that the line is taken to follow wherever nothing is recorded. Null if none is released.
[[nodiscard]] PlanPtr followedPlanOf(const Workspace& workspace);

/// The ids of the blocks as they enter the line in the workspace's plan or, if it has none, in the released one.
[[nodiscard]] QStringList plannedOrder(const Workspace& workspace);

/// The plan with which the week began. Null if none is released.
[[nodiscard]] PlanPtr weekPlanOf(const Workspace& workspace);

} // namespace panelplan
