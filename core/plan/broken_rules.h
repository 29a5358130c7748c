#pragma once

#include "core/plan/records.h"

namespace panelplan {

/// A translated line for each of the checker's faults. `problem` is the compiled project.
[[nodiscard]] QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule,
                                      const Records& records = {});

} // namespace panelplan
