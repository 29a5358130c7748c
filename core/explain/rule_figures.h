#pragma once

#include "core/plan/plan.h"

namespace panelplan {

// How a plan fares under the yard's own rules.

struct BreachNote {
    int block = 0;
    int rule = 0; ///< Its row in the project.
    QString text; ///< As in "B12 enters apart from B11, against “Pairs”."
};

/// In order of entry.
[[nodiscard]] QList<BreachNote> breachNotesOf(const Plan& plan);

/// What enters the line on one working day, as a daily limit counts it.
struct DayLoad {
    Interval interval;
    double load = 0;
    double limit = 0;

    /// Only the past can overfill a day.
    [[nodiscard]] bool isOver() const { return load > limit + 2 * kDailySlack; }
};

/// For one of the problem's daily limits: each day from the first to that of the last entry.
[[nodiscard]] std::vector<DayLoad> dayLoadsOf(const Plan& plan, int limit);

/// The ids of the lanes that a block takes down the line, as in "A, P".
[[nodiscard]] QString routeText(const Plan& plan, int block);
/// A number is in the planner's locale.
[[nodiscard]] QString attributeShown(const AttributeValue& value);
/// The rule's name, or as in "Seams a day".
[[nodiscard]] QString limitLabel(const Plan& plan, int limit);
/// What a daily limit counts, as in "Seams" or "Blocks".
[[nodiscard]] QString countedText(const Plan& plan, int limit);
/// A load or a limit, with no more decimals than it needs.
[[nodiscard]] QString amountText(double amount);
/// The day of the working minute that begins at this time, as in "Tue 23 Mar" or "day 3".
[[nodiscard]] QString dayText(const Plan& plan, Minutes time);
/// As in "Seams entering on Tue 23 Mar: 52 of at most 56."
[[nodiscard]] QString dayLoadText(const Plan& plan, int limit, const DayLoad& day);

} // namespace panelplan
