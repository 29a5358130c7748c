#pragma once

#include "core/project/finding_log.h"

namespace panelplan {

/// The part of `validate` that looks at attributes and at the rules in force, except for their lanes.
void validateRules(const Project& project, FindingLog& log);

} // namespace panelplan
