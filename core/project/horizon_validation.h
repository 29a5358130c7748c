#pragma once

#include "core/project/shift_validation.h"

namespace panelplan {

/// The last part of `validate`, for a project without other faults: no plan of it may pass the horizon.
/// `lastObstacle` is the latest release or end of a window.
void validateHorizon(const Project& project, const ShiftOutline& shifts, Minutes lastObstacle, FindingLog& log);

} // namespace panelplan
