#include "app/window/features.h"

namespace panelplan {

void installImport(Shell& /*shell*/) {}

} // namespace panelplan
