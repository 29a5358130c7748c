#include "core/plan/goal_wording.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

struct GoalWording {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

} // namespace

std::optional<Headline> latenessGainHeadline(const Plan& plan) {
    const std::optional<Score>& asEntered = plan.origin.asEntered;
    if (!asEntered || plan.origin.objective == Objective::Makespan)
        return std::nullopt;
    const Minutes before = primary(*asEntered, Objective::Tardiness);
    const Minutes after = primary(plan.score, Objective::Tardiness);
    if (before == after)
        return std::nullopt;
    const bool isWeighted = asEntered->surcharge != 0 || plan.score.surcharge != 0;
    return Headline{
        GoalWording::tr("Against the order as entered"),
        (after < before ? GoalWording::tr("%1 less late") : GoalWording::tr("%1 more late"))
            .arg(hoursText(std::abs(before - after))),
        (isWeighted ? GoalWording::tr("%1 instead of %2, weighted by priority") : GoalWording::tr("%1 instead of %2"))
            .arg(hoursText(after), hoursText(before))};
}

bool isCloseBound(double bound, double figure) {
    constexpr double kWidestGap = 0.05;
    return figure - bound <= kWidestGap * figure;
}

bool knowsRoomToImprove(const Plan& plan) {
    const Objective goal = plan.origin.objective;
    const bool onlyFinishCounts =
        plan.score.breaches == 0 &&
        (goal == Objective::Makespan || (goal == Objective::Tardiness && plan.score.tardiness == 0));
    return plan.origin.optimal ||
           (onlyFinishCounts && isCloseBound(static_cast<double>(plan.origin.lowerBound - plan.now),
                                             static_cast<double>(plan.score.makespan - plan.now)));
}

} // namespace panelplan
