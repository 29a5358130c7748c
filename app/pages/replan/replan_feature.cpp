#include "app/pages/replan/replan_feature.h"

#include "app/pages/replan/outlook.h"
#include "app/pages/replan/replan_page.h"
#include "app/widgets/style/theme.h"

#include <QAction>

namespace panelplan {

void installReplan(Shell& shell) {
    auto* page = new ReplanPage(shell);
    shell.addPage(Shell::PageGroup::Plan, themedIcon("replan"), ReplanPage::tr("Replan"), "every-morning.md", page);

    const auto add = [&](Shell::Menu menu, const char* name, const QString& text, void (ReplanPage::*run)()) {
        auto* action = new QAction(text, page);
        action->setObjectName(name);
        QObject::connect(action, &QAction::triggered, page, run);
        shell.addToMenu(menu, action);
        return action;
    };
    QAction* dayOne =
        add(Shell::Menu::Plan, "dayOne", ReplanPage::tr("The &line is already running…"), &ReplanPage::showDayOne);
    QAction* release =
        add(Shell::Menu::Plan, "release", ReplanPage::tr("&Release to the Shop Floor"), &ReplanPage::release);
    release->setIcon(themedIcon("release"));
    QAction* close = add(Shell::Menu::Plan, "closeWeek", ReplanPage::tr("Close the &week…"), &ReplanPage::closeTheWeek);
    add(Shell::Menu::Import, "importActuals", ReplanPage::tr("&Actuals…"), &ReplanPage::importActuals);

    PlanDocument& document = shell.document();
    const auto enable = [=, &document] {
        dayOne->setEnabled(!document.workspace().baseline);
        release->setEnabled(canRelease(document));
        close->setEnabled(canCloseWeek(document));
    };
    QObject::connect(&document, &PlanDocument::changed, page, enable);
    QObject::connect(&document, &PlanDocument::shownPlanChanged, page, enable);
    enable();
}

} // namespace panelplan
