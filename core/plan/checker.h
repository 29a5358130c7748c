#pragma once

#include "core/plan/past.h"

namespace panelplan {

/// A translated line for each rule that the schedule breaks; none if it is valid. `problem` is the compiled project.
/// It shares no timing code with the search: buffers are simulated as stock levels.
///
/// On a running line the past is a fact: it must agree with the records and keep the blocks in line, but pins, release
/// dates, hours and stocks no longer bind it. A pin to a position that another block has already taken is void.
[[nodiscard]] QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule,
                                      const Records& records = {});

} // namespace panelplan
