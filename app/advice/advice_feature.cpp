#include "app/window/features.h"

namespace panelplan {

void installAdvice(Shell& /*shell*/) {}

} // namespace panelplan
