#include "core/explain/figure_table.h"

#include "core/plan/wording.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {

QString percentText(double share, int decimals) {
    return QCoreApplication::translate("FigureTable", "%1 %").arg(QLocale().toString(100 * share, 'f', decimals));
}

QString momentText(const Plan& plan, Minutes time) {
    return plan.calendar ? endText(time, plan.calendar) : hoursText(time);
}

QString resourceText(const Project& project, Resource resource) {
    switch (resource.kind) {
    case Resource::Kind::Station:
        return QCoreApplication::translate("FigureTable", "Station %1").arg(labelOf(project.stations[resource.index]));
    case Resource::Kind::Team:
        return QCoreApplication::translate("FigureTable", "Team %1").arg(labelOf(project.teams[resource.index]));
    case Resource::Kind::Part:
        return QCoreApplication::translate("FigureTable", "Supply of %1").arg(labelOf(project.parts[resource.index]));
    case Resource::Kind::DailyLimit: {
        QList<Rule> limits = project.rules;
        limits.removeIf([](const Rule& rule) { return !isInForce(rule, Rule::Kind::Daily); });
        return ruleText(limits[resource.index]);
    }
    case Resource::Kind::None:
        break;
    }
    return {};
}

} // namespace panelplan
