#pragma once

#include "core/model/project.h"
#include "core/problem/schedule.h"

namespace panelplan {

/// A translated line for each rule that the schedule breaks; none if it is valid. `problem` is the compiled project.
/// It shares no timing code with the search: buffers are simulated as stock levels.
[[nodiscard]] QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule);

} // namespace panelplan
