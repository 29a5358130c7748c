#pragma once

#include "core/replan/closing.h"

namespace panelplan {

/// The plan with which a week began against what happened, from that plan's now to the close.
/// Times are working minutes of `Closing::week`.
struct WeekReview {
    /// A block that has finished, or should have.
    struct Finish {
        QString block;
        std::optional<Minutes> planned; ///< Empty if the week's plan did not know it.
        std::optional<Minutes> actual;  ///< Empty if it has not left the line.
        std::optional<Minutes> due;
        [[nodiscard]] bool isLate() const { return actual && due && *actual > *due; }
    };
    /// The work of a station or a team within the week, without its pauses.
    struct Work {
        QString id;
        QString label;
        Minutes planned = 0;
        Minutes actual = 0;
        Minutes recorded = 0; ///< Of `actual`: in jobs with a start, an end or hours to go from this week.
    };

    Interval period;
    QList<Finish> finishes; ///< Those that have finished in their order of entry, then the others.
    int finished = 0;
    int onTime = 0; ///< Of the finished blocks that have a due date, like `late`.
    int late = 0;
    int planned = 0; ///< The blocks that the week's plan had finished by the close.
    int plannedAndFinished = 0;
    QList<Work> stations; ///< Today's, then those that only the week's plan has; like `teams`.
    QList<Work> teams;
    Work total; ///< Over all stations.
};

/// Blocks, stations and teams are matched by id, and times on the wall clock.
[[nodiscard]] WeekReview reviewWeek(const Plan& weekPlan, const Closing& closing);

/// The working minute of `plan` that lies on the wall clock where `minute` of `other` ends.
[[nodiscard]] Minutes minuteIn(const Plan& plan, const Plan& other, Minutes minute);

} // namespace panelplan
