#include "app/window/features.h"

namespace panelplan {

void installReports(Shell& /*shell*/) {}

} // namespace panelplan
