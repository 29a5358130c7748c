#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

constexpr int kNewestFormat = 2;

/// The oldest version of the file that holds all of this, so that colleagues who have not updated can open it.
[[nodiscard]] int formatVersionFor(const Workspace& workspace);

} // namespace panelplan
