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

    /// For a job with hours to go: whether it was still under way in the working minute of its report. An earlier
    /// report's minute may stand for all the time between two shifts, in which the work may have ended.
    [[nodiscard]] bool goesOnAfterReport(const VisitRecord& record) const {
        return !record.end &&
               !(calendar && record.precedesNow && calendar->endTime(record.asOf) < calendar->startTime(record.asOf));
    }
};

/// Throws `Error` for an invalid project or a moment that cannot be read.
[[nodiscard]] RunningLine runningLineOf(const Project& project, Baseline baseline, const Progress& progress);

} // namespace panelplan
