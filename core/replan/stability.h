#pragma once

#include "core/replan/residual.h"
#include "core/replan/running_line.h"

namespace panelplan {

/// With "change little", a block moves at most so many places, apart from making way for new blocks.
constexpr int kFewPlaces = 2;

/// The residual problem with the pins of the frozen period and of "change little". They are taken from the residual's
/// schedule, which stays valid. A job is not tied to a team that is away when it is needed, nor a block to a lane that
/// is down.
[[nodiscard]] Problem withStabilityPins(const Residual& residual, const RunningLine& line);

} // namespace panelplan
