#include "core/plan/plan.h"

#include "core/base/error.h"
#include "core/plan/broken_rules.h"

#include <QCoreApplication>

namespace panelplan {

PlanPtr makePlan(const Project& project, Schedule schedule, const PlanOrigin& origin,
                 const std::optional<Progress>& progress, const QJsonObject& unknown) {
    auto plan = std::make_shared<Plan>();
    plan->project = project;
    plan->problem = problemOf(project, progress.value_or(Progress()));
    plan->calendar = calendarOf(project);
    plan->schedule = std::move(schedule);
    plan->origin = origin;
    plan->progress = progress;
    const Records records = recordsOf(*plan);
    plan->now = records.now;
    plan->unknown = unknown;
    const QStringList faults = brokenRules(project, plan->problem, plan->schedule, records);
    if (!faults.isEmpty()) {
        throw Error(QCoreApplication::translate("Plan", "The plan breaks the rules of the line:\n%1")
                        .arg(faults.mid(0, 5).join(u'\n')));
    }
    plan->problem = asLeftByPast(std::move(plan->problem), plan->schedule, records);
    plan->score = scoreOf(plan->problem, plan->schedule);
    return plan;
}

} // namespace panelplan
