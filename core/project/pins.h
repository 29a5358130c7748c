#pragma once

#include "core/project/project.h"

#include <QSet>

namespace panelplan {

/// Moves position pins up by the places of the blocks ahead that are about to be removed, so that a block that was next
/// stays next. `order` has the ids as they were to enter. A block that it lacks counts as ahead, unless pinned behind.
void letPinsFollow(Project& project, const QSet<QString>& removed, const QStringList& order);

} // namespace panelplan
