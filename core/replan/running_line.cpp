#include "core/replan/running_line.h"

#include "core/project/validation.h"

namespace panelplan {

RunningLine runningLineOf(const Project& project, Baseline baseline, const Progress& progress) {
    RunningLine line{project, compile(project), calendarOf(project), std::move(baseline), progress};
    line.records = recordsOf(project, line.calendar, progress);
    return line;
}

} // namespace panelplan
