#include "app/pages/replan/actuals_import.h"

#include "app/pages/replan/actuals_dialog.h"
#include "app/shell/dialogs.h"
#include "core/base/error.h"
#include "core/replan/keep_past.h"

namespace panelplan {
namespace {

/// Whether the reading is in doubt, or has stopped for a cause that another choice of columns could remove.
bool isWorthAsking(const ActualsImport& actuals) {
    const auto hasRemedy = [](const ActualsDoubt& doubt) { return doubt.remedy != ActualsDoubt::Remedy::None; };
    if (actuals.errors.isEmpty())
        return !actuals.warnings.isEmpty();
    return !actuals.columns.isEmpty() && std::ranges::any_of(actuals.errors + actuals.warnings, hasRemedy);
}

} // namespace

void importActualsTable(Shell& shell) {
    const QString path = askFileToOpen(shell.widget(), ActualsDialog::tr("Import actuals"),
                                       ActualsDialog::tr("Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)"));
    if (path.isEmpty())
        return;
    try {
        PlanDocument& document = shell.document();
        const Workspace before = document.workspace();
        const SheetFile file = loadSheets(path);
        const QStringList removed = removedBlocksOf(before);
        const auto read = [&](ActualsChoices choices) {
            choices.removedBlocks = removed;
            return readActuals(file, before.project, before.progress, choices);
        };
        ActualsImport actuals = read({});
        if (isWorthAsking(actuals)) {
            ActualsDialog dialog(actuals, read, shell.widget());
            if (dialog.exec() != QDialog::Accepted)
                return;
            actuals = dialog.actuals();
        } else if (!actuals.errors.isEmpty()) {
            QStringList causes;
            for (const ActualsDoubt& error : std::as_const(actuals.errors))
                causes << error.text;
            throw Error(causes.join(u'\n'));
        }
        document.edit(ActualsDialog::tr("Import actuals"),
                      [&](Workspace& workspace) { actuals.applyTo(workspace.project, workspace.progress); });
        const QString outcome = ActualsDialog::tr("Records imported: %L1.").arg(actuals.records);
        shell.showStatus(outcome);
        if (!actuals.notes.isEmpty())
            PlainMessage(shell.widget(), QMessageBox::Information, firstLines(QStringList(outcome) + actuals.notes))
                .exec();
    } catch (const Error& error) {
        shell.showError(error.message());
    }
}

} // namespace panelplan
