#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

/// A usual panel line with no blocks yet.
[[nodiscard]] Workspace newWorkspace();

/// A synthetic yard, ready to optimize.
[[nodiscard]] Workspace sampleWorkspace();

/// Another, whose line ends in two branches and has pairs and a daily limit.
[[nodiscard]] Workspace branchingSample();

} // namespace panelplan
