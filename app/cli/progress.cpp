#include "app/cli/progress.h"

#include "app/cli/command.h"

#include <QDeadlineTimer>

namespace panelplan::cli {
namespace {

std::function<void(double)> progressNotes(const QString& what) {
    constexpr std::chrono::seconds kBetweenNotes(5);
    return [=, next = std::make_shared<QDeadlineTimer>(kBetweenNotes)](double share) {
        if (!next->hasExpired())
            return;
        printNote(QString("%1: %2 %").arg(what, QString::number(static_cast<int>(100 * share))));
        *next = QDeadlineTimer(kBetweenNotes);
    };
}

} // namespace

TaskControl watchedTask(const QString& what, std::stop_token stop) {
    return {std::move(stop), progressNotes(what)};
}

SearchControl watchedSearch(std::stop_token stop) {
    return {std::move(stop),
            [note = progressNotes("Searching")](const SearchProgress& progress) { note(progress.fraction); }};
}

Checkpoint watchedWriting(const QString& path, std::stop_token stop) {
    return [note = progressNotes("Writing " + path), stop = std::move(stop)](int done, int total) {
        if (stop.stop_requested())
            throw Error("Stopped. The file is left as it was.");
        note(static_cast<double>(done) / std::max(1, total));
    };
}

} // namespace panelplan::cli
