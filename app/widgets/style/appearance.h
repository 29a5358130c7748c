#pragma once

#include <QPalette>

namespace panelplan {

enum class Appearance { System, Light, Dark };

/// Gives the whole program Panelplan's style and palette. `System` is dark if the desktop's own palette is.
void applyAppearance(Appearance appearance);

[[nodiscard]] bool isDark(const QPalette& palette);

} // namespace panelplan
