#pragma once

#include "core/plan/records.h"
#include "core/replan/baseline.h"

namespace panelplan {

/// All that replanning starts from: today's data, the released plan and the records.
struct RunningLine {
    Project project;
    Problem problem;
    std::optional<WorkCalendar> calendar;
    Baseline baseline;
    Progress progress;
    Records records;
};

/// Throws `Error` for an invalid project or a moment that cannot be read.
[[nodiscard]] RunningLine runningLineOf(const Project& project, Baseline baseline, const Progress& progress);

} // namespace panelplan
