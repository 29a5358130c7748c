#pragma once

#include "core/project/project.h"

namespace panelplan {

/// What `changed` has that `base` has not, a translated line for each record, such as "Part Frame: rate 4 → 5".
/// Past `limit` lines, the last one counts the rest. Neither project need be valid.
[[nodiscard]] QStringList differencesFrom(const Project& base, const Project& changed, int limit);

} // namespace panelplan
