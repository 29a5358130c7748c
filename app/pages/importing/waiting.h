#pragma once

#include <functional>

class QWidget;

namespace panelplan {

/// Does the work on another thread and returns when it is done, passing on what it throws. If that takes a while, a
/// busy bar appears and the windows go on painting, but take no input.
void waitFor(QWidget* parent, const std::function<void()>& work);

} // namespace panelplan
