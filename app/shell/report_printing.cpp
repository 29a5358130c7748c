#include "app/shell/report_printing.h"

#include "app/shell/long_task.h"
#include "app/shell/shell.h"
#include "core/base/error.h"

#include <QCoreApplication>
#include <QPrintDialog>
#include <QPrintEngine>
#include <QPrinter>
#include <QPrinterInfo>

namespace panelplan {
namespace {

struct ReportPrinting {
    Q_DECLARE_TR_FUNCTIONS(ReportPrinting)
};

/// Not every system can take back the pages so far.
void printOrAbort(const Report& report, QPrinter& printer, const Checkpoint& reached) {
    report.print(
        printer,
        [&](int page, int pages) {
            try {
                reached(page, pages);
            } catch (const Error&) {
                printer.abort();
                throw;
            }
        },
        printer.pageOrder() == QPrinter::LastPageFirst);
}

/// The dialog hands typed pages both to the printer object and to CUPS, which would pick from those already picked.
/// False if they could not be read.
bool keepPageRangesFromCups(QPrinter& printer) {
    constexpr auto kCupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xFE00);
    QStringList options = printer.printEngine()->property(kCupsOptions).toStringList();
    const qsizetype name = options.indexOf("page-ranges");
    if (name < 0)
        return true;
    const bool isReadable = !options.value(name + 1).isEmpty();
    options.remove(name, 2);
    printer.printEngine()->setProperty(kCupsOptions, options);
    return isReadable;
}

} // namespace

bool printReport(Shell& shell, QWidget* parent, const Plan& plan, const ReportOptions& options, int pages) {
    if (QPrinterInfo::availablePrinterNames().isEmpty()) {
        shell.showError(ReportPrinting::tr("No printer is set up on this computer. Save the pages as a PDF instead."));
        return false;
    }
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(plan.project.name);
    printer.setPageSize(QPageSize(options.page.paper));
    printer.setPageOrientation(options.page.orientation);
    printer.setFromTo(1, pages); // Qt 6.4 refuses typed pages unless the printer already has a range.
    QPrintDialog dialog(&printer, parent);
    // Files are written by "Save as PDF", which leaves no half-written file behind.
    dialog.setOption(QAbstractPrintDialog::PrintToFile, false);
    dialog.setMinMax(1, pages);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    if (!keepPageRangesFromCups(printer)) {
        shell.showError(ReportPrinting::tr("The pages to print could not be read. Type them as in 1-3,5."));
        return false;
    }
    if (printer.printRange() != QPrinter::PageRange)
        printer.setPageRanges({});
    printer.setFullPage(true);
    try {
        const bool isSent = runWithProgress(parent, ReportPrinting::tr("Printing…"), [&](const Checkpoint& reached) {
            printOrAbort(planReport(plan, options), printer, reached);
        });
        shell.showStatus(isSent ? ReportPrinting::tr("Sent to the printer.")
                                : ReportPrinting::tr("Printing was stopped. The first pages may still come out."));
        return isSent;
    } catch (const Error& error) {
        shell.showError(error.message());
        return false;
    }
}

} // namespace panelplan
