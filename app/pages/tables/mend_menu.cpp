#include "app/pages/tables/mend_menu.h"

#include "app/pages/tables/list_sheet.h"
#include "app/pages/tables/sheet_model.h"
#include "app/pages/tables/sheet_view.h"
#include "core/project/edits.h"

#include <QMenu>

namespace panelplan {

void addMendActions(QMenu& menu, SheetView& view, const Column& column) {
    PlanDocument& document = view.sheetModel().document();
    const Section section = *column.missingIn;
    const bool isStation = section == Section::Stations;
    const QString id = column.key;
    const auto offer = [&](QMenu& in, QString text, const std::function<void(Project&)>& mend) {
        in.addAction(text.replace("&", "&&"), &view, [&view, &document, mend] {
            view.attempt([&] {
                document.edit(SheetView::tr("Mend column"), [&](Workspace& workspace) { mend(workspace.project); });
            });
        });
    };

    if (isStation) {
        offer(menu, SheetView::tr("Add station %1 at the end of the line").arg(id),
              [id](Project& project) { project.stations.append({.id = id}); });
    } else {
        offer(menu, SheetView::tr("Add part %1").arg(id), [id](Project& project) { project.parts.append({.id = id}); });
    }
    QMenu* targets = menu.addMenu(SheetView::tr("Move its values to"));
    for (const Choice& target :
         isStation ? choicesOf(document.project().stations) : choicesOf(document.project().parts))
        offer(*targets, target.label,
              [=](Project& project) { redirectReferences(project, section, {{id, target.id}}); });
    targets->setEnabled(!targets->isEmpty());
    offer(menu, SheetView::tr("Discard its values"), [=](Project& project) { dropReferences(project, section, {id}); });
}

} // namespace panelplan
