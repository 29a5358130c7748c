#include "app/shell/starting_points.h"

#include "app/shell/sample_names.h"
#include "core/formats/project_file/project_file.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

Workspace sampleAt(const QString& path) {
    Workspace workspace = loadWorkspace(path);
    translateSample(workspace.project);
    return workspace;
}

} // namespace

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
    return sampleAt(QStringLiteral(":/samples/yard.panelplan"));
}

Workspace branchingSample() {
    return sampleAt(QStringLiteral(":/samples/branches.panelplan"));
}

} // namespace panelplan
