#include "app/render/report/plan_report.h"

#include "app/render/report/plan_sections.h"
#include "core/replan/periods.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {

QString reportTitle(const Plan& plan) {
    return plan.project.name.isEmpty() ? QCoreApplication::translate("PlanReport", "Panel line plan")
                                       : plan.project.name;
}

ReportOptions sheetsAlone(ReportOptions options) {
    options.summary = options.chart = options.schedule = options.callOffs = false;
    options.sheets = true;
    return options;
}

Report planReport(const Plan& plan, const ReportOptions& options) {
    // Two sheets for one team are told apart by when they were printed.
    const QString note = QCoreApplication::translate("PlanReport", "Printed %1 with Panelplan")
                             .arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat));
    Report report(reportTitle(plan), options.page, editionText(options.edition) + QStringLiteral(" · ") + note);
    if (options.edition.outOfDate)
        report.setWarning(outOfDateWarning());
    const Interval period = options.period.value_or(intervalOf(usualPeriodOf(plan), nowOf(plan), plan.calendar));
    if (options.summary)
        addSummary(report, plan);
    if (options.chart)
        addChartPages(report, plan, period, options);
    if (options.schedule)
        addScheduleTable(report, plan, period);
    if (options.sheets)
        addSheetPages(report, plan, period, options);
    if (options.callOffs)
        addCallOffs(report, plan, period);
    if (report.isEmpty()) {
        report.section(periodText(period, plan.calendar));
        report.paragraph(noWorkText());
    }
    return report;
}

QByteArray planPdf(const Plan& plan, const ReportOptions& options, const Checkpoint& reached) {
    return planReport(plan, options).pdf(reached);
}

} // namespace panelplan
