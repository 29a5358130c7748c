#pragma once

#include "core/project/progress.h"

namespace panelplan {

[[nodiscard]] QJsonObject progressToJson(const Progress& progress);
/// Throws `Error` naming the record and key of a value of the wrong kind. Unknown keys are kept.
[[nodiscard]] Progress progressFromJson(const QJsonObject& object);

} // namespace panelplan
