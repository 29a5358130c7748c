#pragma once

#include "core/engine/search/run/options.h"
#include "core/project/progress.h"
#include "core/project/work_calendar.h"

#include <memory>

namespace panelplan {

/// How a plan came about.
struct PlanOrigin {
    Algorithm algorithm = Algorithm::Hybrid;
    Objective objective = Objective::Makespan;
    std::uint64_t seed = 1;
    double seconds = 0;
    Minutes lowerBound = 0; ///< On the makespan.
    bool optimal = false;
    bool editedByHand = false;
    std::optional<Score> asEntered; ///< What the order as entered gives.
    bool operator==(const PlanOrigin&) const = default;
};

/// A schedule that has passed the checker, with the data that it was made for. So it can still be shown and printed
/// after the project has changed. Indexes in `schedule` and `problem` follow the lists of this `project`.
struct Plan {
    Project project;
    Problem problem;
    std::optional<WorkCalendar> calendar;
    Schedule schedule;
    Score score;
    PlanOrigin origin;
    std::optional<Progress> progress; ///< For a replanned line: the news that it was made with.
    Minutes now = 0;                  ///< For a replanned line: where its past ends.
    QJsonObject unknown;
};

using PlanPtr = std::shared_ptr<const Plan>;

/// The only way to make a plan. Throws `Error` if the project is invalid or the schedule breaks a rule.
[[nodiscard]] PlanPtr makePlan(const Project& project, Schedule schedule, const PlanOrigin& origin,
                               const std::optional<Progress>& progress = {}, const QJsonObject& unknown = {});

} // namespace panelplan
