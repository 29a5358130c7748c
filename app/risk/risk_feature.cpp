#include "app/window/features.h"

namespace panelplan {

void installRisk(Shell& /*shell*/) {}

} // namespace panelplan
