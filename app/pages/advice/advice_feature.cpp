#include "app/pages/advice/advice_feature.h"

#include "app/pages/advice/advice_page.h"
#include "app/widgets/style/theme.h"

namespace panelplan {

void installAdvice(Shell& shell) {
    shell.addPage(Shell::PageGroup::Explore, themedIcon("advice"), AdvicePage::tr("Advice"), "what-if.md#advice",
                  new AdvicePage(shell));
}

} // namespace panelplan
