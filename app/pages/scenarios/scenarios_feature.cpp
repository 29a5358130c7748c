#include "app/pages/scenarios/scenarios_feature.h"

#include "app/pages/scenarios/scenarios_page.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"

#include <QAction>
#include <QPushButton>

namespace panelplan {
namespace {

/// Tells on every page that the tables and the plan are a scenario's.
void addOpenScenarioBanner(Shell& shell, ScenariosPage* page) {
    PlanDocument* document = &shell.document();
    auto* banner = new Banner;
    banner->setObjectName("scenarioBanner");
    shell.addBanner(banner);

    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& action) {
        QPushButton* button = banner->addButton(text);
        button->setObjectName(name);
        QObject::connect(button, &QPushButton::clicked, page, action);
    };
    addButton("compareScenario", ScenariosPage::tr("Compare"), [=] { page->showRow(document->openScenario()); });
    addButton("closeScenario", ScenariosPage::tr("Back to main data"), [=] { document->setOpenScenario(-1); });
    QObject::connect(document, &PlanDocument::changed, banner, [=] {
        const int row = document->openScenario();
        if (row >= 0) {
            banner->showMessage(Banner::Tone::Info,
                                ScenariosPage::tr("You are in the scenario “%1”. Change its tables and optimize; the "
                                                  "main data stays as it is.")
                                    .arg(document->stored().scenarios.at(row).name));
        }
        banner->setVisible(row >= 0);
    });
}

} // namespace

void installScenarios(Shell& shell) {
    PlanDocument* document = &shell.document();
    auto* page = new ScenariosPage(shell);
    shell.addPage(Shell::PageGroup::Explore, themedIcon("scenarios"), ScenariosPage::tr("Scenarios"),
                  "what-if.md#scenarios", page);
    shell.addDestination(Shell::Destination::Scenarios, [page](int row) { page->showRow(row); });
    addOpenScenarioBanner(shell, page);

    auto* create = new QAction(ScenariosPage::tr("New s&cenario…"), page);
    create->setObjectName("createScenario");
    QObject::connect(create, &QAction::triggered, page, [=] { page->createFrom(document->openScenario()); });
    shell.addToMenu(Shell::Menu::Plan, create);

    auto* pdf = new QAction(ScenariosPage::tr("Scenario comparison as PDF…"), page);
    pdf->setObjectName("exportScenarios");
    QObject::connect(pdf, &QAction::triggered, page, &ScenariosPage::exportComparison);
    const auto enable = [=] { pdf->setEnabled(!document->stored().scenarios.isEmpty()); };
    QObject::connect(document, &PlanDocument::changed, pdf, enable);
    enable();
    shell.addToMenu(Shell::Menu::Export, pdf);
}

} // namespace panelplan
