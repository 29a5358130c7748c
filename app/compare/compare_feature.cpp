#include "app/window/features.h"

namespace panelplan {

void installCompare(Shell& /*shell*/) {}

} // namespace panelplan
