#include "app/pages/risk/risk_feature.h"

#include "app/pages/risk/risk_page.h"
#include "app/widgets/style/theme.h"

namespace panelplan {

void installRisk(Shell& shell) {
    shell.addPage(Shell::PageGroup::Explore, themedIcon("risk"), RiskPage::tr("Risk"), "what-if.md#risk",
                  new RiskPage(shell));
}

} // namespace panelplan
