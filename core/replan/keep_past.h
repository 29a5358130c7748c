#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

/// Amends an edit of a running line's data so that what has happened stays as it is on the wall clock. Returns
/// translated notes on what it kept against the edit. Only in the main data do finished blocks really go.
QStringList keepPast(Workspace& edited, const Workspace& before, bool isScenario = false);

/// For blocks that were taken out of the data while the line was not known to have come so far: those that the released
/// plan has finished by the workspace's now have still had their parts and their place under the rules.
void rememberRemovedBlocks(Workspace& workspace);

/// The ids of the blocks that are archived, or that the released plan has and the project no longer.
[[nodiscard]] QStringList removedBlocksOf(const Workspace& workspace);

/// The ids of the blocks that have entered the line and not left it; none if that cannot be told.
[[nodiscard]] QStringList blocksOnLine(const Workspace& workspace);

} // namespace panelplan
