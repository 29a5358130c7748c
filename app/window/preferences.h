#pragma once

#include "app/shell/shell.h"

namespace panelplan {

/// Ends the event loop when the planner wants a new window in another language.
constexpr int kRestartStatus = 100;

/// Applies the stored language and appearance. Call it before a window is made; the language lasts as long as `owner`.
void applyPreferences(QObject& owner);

/// The choices of appearance and language in the View menu.
void installPreferences(Shell& shell);

} // namespace panelplan
