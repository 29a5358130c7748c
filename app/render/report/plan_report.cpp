#include "app/render/report/plan_report.h"

#include "app/render/report/plan_sections.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {

QString reportTitle(const Plan& plan) {
    return plan.project.name.isEmpty() ? QCoreApplication::translate("PlanReport", "Panel line plan")
                                       : plan.project.name;
}

QString outOfDateWarning() {
    return QCoreApplication::translate("PlanReport", "Out of date: the data has changed since this plan was made.");
}

Report planReport(const Plan& plan, const ReportOptions& options) {
    // Two sheets for one team are told apart by when they were printed.
    const QString note = QCoreApplication::translate("PlanReport", "Printed %1 with Panelplan")
                             .arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat));
    Report report(reportTitle(plan), options.page, note);
    if (options.outOfDate)
        report.setWarning(outOfDateWarning());
    if (options.summary)
        addSummary(report, plan);
    if (options.chart)
        addChartPages(report, plan, options);
    if (options.schedule)
        addScheduleTable(report, plan);
    if (options.teamLists)
        addTeamLists(report, plan, options.teams);
    if (options.stationLists)
        addStationLists(report, plan);
    if (options.callOffs)
        addCallOffs(report, plan);
    return report;
}

QByteArray planPdf(const Plan& plan, const ReportOptions& options) {
    return planReport(plan, options).pdf();
}

} // namespace panelplan
