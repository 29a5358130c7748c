#pragma once

#include "core/project/project.h"

namespace panelplan {

/// Puts the names and attributes of a bundled sample in the window's language. Ids stay.
void translateSample(Project& project);

} // namespace panelplan
