#include "core/replan/running_line.h"

namespace panelplan {

RunningLine runningLineOf(const Project& project, Baseline baseline, const Progress& progress) {
    RunningLine line{project, problemOf(project, progress), calendarOf(project), std::move(baseline), progress};
    line.records = recordsOf(project, line.calendar, progress);
    return line;
}

} // namespace panelplan
