#include "app/pages/importing/waiting.h"

#include <QCoreApplication>
#include <QProgressDialog>

#include <future>

namespace panelplan {

void waitFor(QWidget* parent, const std::function<void()>& work) {
    using std::chrono::milliseconds;
    std::future<void> done = std::async(std::launch::async, work);
    if (done.wait_for(milliseconds(250)) != std::future_status::ready) {
        // It is modal so that no file can be dropped meanwhile.
        QProgressDialog busy(QCoreApplication::translate("ImportDialog", "Reading the tables…"), {}, 0, 0, parent);
        busy.setObjectName("importBusy");
        busy.setWindowTitle(QCoreApplication::translate("ImportDialog", "Import tables"));
        busy.setWindowModality(Qt::ApplicationModal);
        busy.show();
        while (done.wait_for(milliseconds(15)) != std::future_status::ready)
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    done.get();
}

} // namespace panelplan
