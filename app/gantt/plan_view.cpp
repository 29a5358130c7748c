#include "app/window/features.h"

#include <QWidget>

namespace panelplan {

QWidget* createPlanView(Shell& /*shell*/) {
    return new QWidget;
}

} // namespace panelplan
