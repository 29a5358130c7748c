#include "app/pages/compare/compare_feature.h"

#include "app/pages/compare/compare_page.h"
#include "app/widgets/style/theme.h"

namespace panelplan {

void installCompare(Shell& shell) {
    shell.addPage(Shell::PageGroup::Explore, themedIcon("compare"), ComparePage::tr("Compare algorithms"),
                  "what-if.md#compare-algorithms", new ComparePage(shell));
}

} // namespace panelplan
