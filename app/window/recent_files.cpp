#include "app/window/recent_files.h"

#include <QDir>
#include <QSettings>

namespace panelplan {
namespace {

constexpr const char* kRecentKey = "files/recent";
constexpr int kMaxRecentFiles = 9;

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(tr("Open &recent"), parent) {
    setObjectName("recentFiles");
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::fill);
    // Queued, because opening a file refills the menu and so deletes the action.
    connect(this, &QMenu::triggered, this, [this](const QAction* action) {
        QMetaObject::invokeMethod(
            this, [this, path = action->data().toString()] { emit chosen(path); }, Qt::QueuedConnection);
    });
    fill();
}

QStringList RecentFiles::paths() {
    return QSettings().value(kRecentKey).toStringList();
}

void RecentFiles::remember(const QString& path) {
    QStringList all = paths();
    all.removeAll(path);
    all.prepend(path);
    store(all.mid(0, kMaxRecentFiles));
}

void RecentFiles::forget(const QString& path) {
    QStringList all = paths();
    all.removeAll(path);
    store(all);
}

void RecentFiles::store(const QStringList& paths) {
    QSettings().setValue(kRecentKey, paths);
    fill();
}

void RecentFiles::fill() {
    clear();
    for (const QString& path : paths())
        addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"))->setData(path);
    setEnabled(!isEmpty());
}

} // namespace panelplan
