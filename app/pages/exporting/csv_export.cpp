#include "app/pages/exporting/csv_export.h"

#include "app/shell/dialogs.h"
#include "app/widgets/style/theme.h"
#include "core/formats/exchange/schedule_csv.h"

#include <QAction>
#include <QCoreApplication>

namespace panelplan {
namespace {

void addCsvAction(Shell& shell, const char* name, const QString& text, const CsvStyle& style) {
    auto* action = new QAction(themedIcon("export"), text, shell.widget());
    action->setObjectName(name);
    action->setEnabled(false);
    QObject::connect(&shell.document(), &PlanDocument::shownPlanChanged, action,
                     [&shell, action] { action->setEnabled(shell.document().shownPlan() != nullptr); });
    QObject::connect(action, &QAction::triggered, action, [&shell, style] {
        if (const PlanPtr plan = planToHandOut(shell)) {
            shell.exportFile(QCoreApplication::translate("CsvExport", "CSV files (*.csv)"), "csv",
                             [&] { return scheduleCsv(*plan, style); });
        }
    });
    shell.addToMenu(Shell::Menu::Export, action);
}

} // namespace

void installCsvExport(Shell& shell) {
    addCsvAction(shell, "exportCsv", QCoreApplication::translate("CsvExport", "Schedule as &CSV…"), {});
    if (QLocale().decimalPoint() == u',') {
        addCsvAction(shell, "exportLocalCsv",
                     QCoreApplication::translate("CsvExport", "Schedule as CSV with semicolons and decimal commas…"),
                     {u';', u','});
    }
}

} // namespace panelplan
