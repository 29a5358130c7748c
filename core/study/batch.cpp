#include "core/study/batch.h"

#include "core/base/error.h"
#include "core/engine/support/workers.h"

#include <QCoreApplication>

#include <atomic>

namespace panelplan {

void runBatch(int itemCount, const StudyOptions& options, const TaskControl& control,
              const std::function<void(int item)>& task) {
    std::atomic<int> done = 0;
    Workers(options.threads).forEach(itemCount, [&](int item, int worker) {
        if (control.stop.stop_requested())
            return;
        task(item);
        const double share = static_cast<double>(++done) / itemCount;
        if (worker == 0)
            control.report(share);
    });
    if (control.stop.stop_requested())
        throw Error(
            QCoreApplication::translate("Study", "The study was stopped before its end, so it has no results."));
    control.report(1);
}

QString settingsText(int runs, int iterations, int population) {
    return QString("%1 runs of %2 iterations with a population of %3").arg(runs).arg(iterations).arg(population);
}

} // namespace panelplan
