#include "app/pages/risk/risk_page.h"
#include "app/widgets/style/theme.h"
#include "app/window/features.h"

namespace panelplan {

void installRisk(Shell& shell) {
    shell.addPage(Shell::PageGroup::Explore, themedIcon("risk"), RiskPage::tr("Risk"), new RiskPage(shell));
}

} // namespace panelplan
