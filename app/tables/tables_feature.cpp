#include "app/window/features.h"

namespace panelplan {

void installTables(Shell& /*shell*/) {}

} // namespace panelplan
