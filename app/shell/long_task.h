#pragma once

#include "core/base/checkpoint.h"

class QString;
class QWidget;

namespace panelplan {

/// Does the work on another thread and returns when it has ended. Meanwhile the window goes on painting but takes no
/// input, and after a moment shows the progress with a Cancel button, which ends the work at its next checkpoint.
/// False if it ended so. Throws `Error` if the work failed.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Checkpoint&)>& work);

} // namespace panelplan
