#pragma once

#include "core/model/validation.h"

namespace panelplan {

/// The part of `validate` that looks at `after` and `position`.
[[nodiscard]] QList<Finding> validateOrder(const QList<Block>& blocks);

} // namespace panelplan
