#include "app/shell/report_printing.h"

#include "app/shell/long_task.h"
#include "app/shell/shell.h"
#include "core/base/error.h"

#include <QCoreApplication>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>

namespace panelplan {
namespace {

struct ReportPrinting {
    Q_DECLARE_TR_FUNCTIONS(ReportPrinting)
};

/// Not every system can take back the pages so far.
void printOrAbort(const Report& report, QPrinter& printer, const Checkpoint& reached) {
    report.print(printer, [&](int page, int pages) {
        try {
            reached(page, pages);
        } catch (const Error&) {
            printer.abort();
            throw;
        }
    });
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
    QPrintDialog dialog(&printer, parent);
    // Files are written by "Save as PDF", which leaves no half-written file behind.
    dialog.setOption(QAbstractPrintDialog::PrintToFile, false);
    dialog.setMinMax(1, pages);
    if (dialog.exec() != QDialog::Accepted)
        return false;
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
