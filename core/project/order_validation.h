#pragma once

#include "core/project/validation.h"

namespace panelplan {

/// The part of `validate` that looks at `after` and `position`.
[[nodiscard]] QList<Finding> validateOrder(const QList<Block>& blocks);

} // namespace panelplan
