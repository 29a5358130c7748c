#pragma once

#include <functional>

class QWidget;

namespace panelplan {

/// Shortcuts, menus, tool buttons and closing the window take no focus from a field, yet must find what was typed in
/// it already stored. This calls `store` just before each of them while the field has the focus.
void storeBeforeCommands(QWidget& field, std::function<void()> store);

} // namespace panelplan
