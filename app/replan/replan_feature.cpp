#include "app/window/features.h"

namespace panelplan {

void installReplan(Shell& /*shell*/) {}

} // namespace panelplan
