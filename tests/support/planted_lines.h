#pragma once

#include "core/plan/workspace.h"

namespace panelplan::test {

/// Six equal blocks of 2 h at each of three stations, each with a team of its own: 16 h, and nothing to gain.
[[nodiscard]] Project balancedLine();

/// The same with 4 frames a block at the middle station, made at 1 an hour with no stock: 28 h.
[[nodiscard]] Project lineShortOfFrames();

/// The order as entered, released and followed until the progress's `now`.
[[nodiscard]] Workspace runningWorkspace(const Project& project, const Progress& progress);

} // namespace panelplan::test
