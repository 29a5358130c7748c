#pragma once

#include "core/project/finding_log.h"

namespace panelplan {

/// The part of `validate` that looks at waiting places and at lanes, wherever they are named.
void validateLayout(const Project& project, FindingLog& log);

} // namespace panelplan
