#include "app/pages/replan/replan_feature.h"

#include "app/pages/replan/replan_page.h"
#include "app/widgets/style/theme.h"

#include <QAction>

namespace panelplan {

void installReplan(Shell& shell) {
    auto* page = new ReplanPage(shell);
    shell.addPage(Shell::PageGroup::Plan, themedIcon("replan"), ReplanPage::tr("Replan"), page);

    auto* release = new QAction(themedIcon("release"), ReplanPage::tr("&Release to the Shop Floor"), page);
    release->setObjectName("release");
    QObject::connect(release, &QAction::triggered, page, &ReplanPage::release);
    shell.addToMenu(Shell::Menu::Plan, release);

    auto* import = new QAction(ReplanPage::tr("&Actuals…"), page);
    import->setObjectName("importActuals");
    QObject::connect(import, &QAction::triggered, page, &ReplanPage::importActuals);
    shell.addToMenu(Shell::Menu::Import, import);

    PlanDocument& document = shell.document();
    const auto enable = [=, &document] {
        release->setEnabled(page->canRelease());
        import->setEnabled(document.workspace().baseline != nullptr);
    };
    QObject::connect(&document, &PlanDocument::changed, page, enable);
    QObject::connect(&document, &PlanDocument::shownPlanChanged, page, enable);
    enable();
}

} // namespace panelplan
