#include "app/pages/exporting/reports_feature.h"

#include "app/render/report/chart_image.h"
#include "app/shell/dialogs.h"
#include "app/shell/report_dialog.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/style/theme.h"
#include "core/formats/exchange/mspdi.h"
#include "core/formats/exchange/workbook_export.h"

#include <QAction>
#include <QCoreApplication>

namespace panelplan {
namespace {

struct Reports {
    Q_DECLARE_TR_FUNCTIONS(Reports)
};

/// The chart goes out with the rows, axis and baseline that it has on the screen.
ReportOptions optionsFor(Shell& shell, const PlanPtr& plan) {
    ReportOptions options{.edition = editionOf(plan, shell.document().workspace())};
    if (const GanttView* view = shell.planChart(); view->chart()) {
        options.rows = view->chart()->rowMode();
        options.axis = view->axisMode();
        options.colorBy = view->colorBy();
        options.ghost = view->ghost();
    }
    return options;
}

using HandOut = std::function<void(const PlanPtr&, const ReportOptions&)>;

QAction* addHandOut(Shell& shell, Shell::Menu menu, const char* name, const QString& icon, const QString& text,
                    const HandOut& handOut) {
    auto* action = new QAction(themedIcon(icon), text, shell.widget());
    action->setObjectName(name);
    const auto enable = [&shell, action] { action->setEnabled(shell.document().shownPlan() != nullptr); };
    enable();
    QObject::connect(&shell.document(), &PlanDocument::shownPlanChanged, action, enable);
    QObject::connect(action, &QAction::triggered, action, [&shell, handOut] {
        if (const PlanPtr plan = planToHandOut(shell))
            handOut(plan, optionsFor(shell, plan));
    });
    shell.addToMenu(menu, action);
    return action;
}

struct FileKind {
    const char* actionName;
    QString icon;
    QString text;
    QString filter;
    QString suffix;
    std::function<QByteArray(const Plan&, const ReportOptions&, const Checkpoint&)> bytes;
};

QList<FileKind> fileKinds() {
    return {
        {"exportPlanWorkbook", "export", Reports::tr("Plan as E&xcel workbook…"),
         Reports::tr("Excel workbooks (*.xlsx)"), "xlsx",
         [](const Plan& plan, const ReportOptions&, const Checkpoint& reached) { return planWorkbook(plan, reached); }},
        {"exportMspdi", "export", Reports::tr("Plan for &MS Project…"), Reports::tr("MS Project XML files (*.xml)"),
         "xml",
         [](const Plan& plan, const ReportOptions&, const Checkpoint& reached) { return planMspdi(plan, reached); }},
        {"exportPng", "image", Reports::tr("Chart as P&NG picture…"), Reports::tr("PNG pictures (*.png)"), "png",
         [](const Plan& plan, const ReportOptions& options, const Checkpoint&) { return chartPng(plan, options); }},
        {"exportSvg", "image", Reports::tr("Chart as S&VG drawing…"), Reports::tr("SVG drawings (*.svg)"), "svg",
         [](const Plan& plan, const ReportOptions& options, const Checkpoint&) { return chartSvg(plan, options); }}};
}

} // namespace

void installReports(Shell& shell) {
    const auto dialogFor = [&shell](ReportGoal goal) {
        return [&shell, goal](const PlanPtr& plan, const ReportOptions& options) {
            showReportDialog(shell, plan, options, goal);
        };
    };
    addHandOut(shell, Shell::Menu::Print, "print", "print", Reports::tr("&Print…"), dialogFor(ReportGoal::Print))
        ->setShortcut(QKeySequence::Print);
    addHandOut(shell, Shell::Menu::Export, "exportSheets", "print", Reports::tr("&Foremen's sheets…"),
               [&shell](const PlanPtr& plan, const ReportOptions&) { showSheetsDialog(shell, plan); });
    addHandOut(shell, Shell::Menu::Export, "exportPdf", "pdf", Reports::tr("Plan and work lists as &PDF…"),
               dialogFor(ReportGoal::SavePdf));
    for (const FileKind& kind : fileKinds()) {
        addHandOut(shell, Shell::Menu::Export, kind.actionName, kind.icon, kind.text,
                   [&shell, kind](const PlanPtr& plan, const ReportOptions& options) {
                       shell.exportFile(kind.filter, kind.suffix,
                                        [&](const Checkpoint& reached) { return kind.bytes(*plan, options, reached); });
                   });
    }
}

} // namespace panelplan
