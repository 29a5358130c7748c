#include "core/whatif/scenarios.h"

#include "core/replan/replan.h"

#include <QCoreApplication>
#include <QSet>

namespace panelplan {

QList<Scenario> versionsOf(const Workspace& workspace) {
    const Scenario main{QCoreApplication::translate("Scenarios", "Main data"), workspace.project, workspace.plan};
    return QList<Scenario>{main} + workspace.scenarios;
}

QString freeScenarioName(const Workspace& workspace, const QString& wished) {
    QSet<QString> taken;
    for (const Scenario& version : versionsOf(workspace))
        taken.insert(version.name);
    QString stem = wished.simplified();
    if (stem.isEmpty())
        stem = QCoreApplication::translate("Scenarios", "Scenario");
    QString name = stem;
    for (int number = 2; taken.contains(name); ++number)
        name = QStringLiteral("%1 (%2)").arg(stem, QString::number(number));
    return name;
}

void addScenario(Workspace& workspace, Scenario scenario) {
    scenario.name = freeScenarioName(workspace, scenario.name);
    workspace.scenarios.append(std::move(scenario));
}

void renameScenario(Workspace& workspace, int row, const QString& name) {
    workspace.scenarios[row].name.clear();
    workspace.scenarios[row].name = freeScenarioName(workspace, name);
}

void adoptScenario(Workspace& workspace, int row) {
    Scenario& scenario = workspace.scenarios[row];
    std::swap(scenario.project, workspace.project);
    std::swap(scenario.plan, workspace.plan);
    renameScenario(workspace, row, QCoreApplication::translate("Scenarios", "Before “%1”").arg(scenario.name));
}

PlanPtr optimizeVersion(const Scenario& version, Workspace workspace, const SearchOptions& options,
                        SearchControl control) {
    workspace.project = version.project;
    workspace.plan = version.plan;
    return planWorkspace(workspace, options, std::move(control));
}

} // namespace panelplan
