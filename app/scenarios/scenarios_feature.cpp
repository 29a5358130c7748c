#include "app/window/features.h"

namespace panelplan {

void installScenarios(Shell& /*shell*/) {}

} // namespace panelplan
