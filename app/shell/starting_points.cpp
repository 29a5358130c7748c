#include "app/shell/starting_points.h"

#include "core/formats/project_file/project_file.h"

#include <QCoreApplication>

namespace panelplan {

Workspace newWorkspace() {
    const QStringList names{QCoreApplication::translate("NewProject", "Plate joining"),
                            QCoreApplication::translate("NewProject", "Marking and cutting"),
                            QCoreApplication::translate("NewProject", "Stiffener fitting"),
                            QCoreApplication::translate("NewProject", "Stiffener welding"),
                            QCoreApplication::translate("NewProject", "Web fitting"),
                            QCoreApplication::translate("NewProject", "Web welding")};
    Workspace workspace;
    for (const QString& name : names)
        workspace.project.stations.append({u'S' + QString::number(workspace.project.stations.size() + 1), name});
    return workspace;
}

Workspace sampleWorkspace() {
    return loadWorkspace(QStringLiteral(":/samples/yard.panelplan"));
}

Workspace branchingSample() {
    return loadWorkspace(QStringLiteral(":/samples/branches.panelplan"));
}

} // namespace panelplan
