#pragma once

#include "app/shell/file_guard.h"
#include "app/shell/plan_document.h"

#include <QDateTime>
#include <QThreadPool>
#include <QTimer>

namespace panelplan {

/// The copy of one window's unsaved work in the user's data folder. It belongs to whoever holds its lock.
struct UnsavedWork {
    QString stem; ///< The path of its files, without their suffixes.
    std::shared_ptr<QLockFile> lock;
    FileVersion basis; ///< The file that was being edited; without a path if the project was never saved.
    QString name;
    QDateTime written;

    [[nodiscard]] QString copyPath() const { return stem + ".panelplan"; }
    void remove() const;
};

/// What windows that no longer run have left behind, the newest first.
[[nodiscard]] QList<UnsavedWork> orphanedWork();

/// Keeps a copy of the document for as long as it has unsaved changes. Copies are written on another thread.
/// Destroying this leaves the copy in place, as a kill does.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(const PlanDocument& document, const FileGuard& guard);
    ~Autosave() override;

    /// Continues an orphan's copy as its own, so that recovered work is on the disk at every moment.
    void adopt(const UnsavedWork& work);
    /// Removes the copy, once the planner has saved or given up the changes.
    void discard();

signals:
    /// The cause, or nothing if the copy was written.
    void attempted(const QString& failure);

private:
    void follow();
    void write();

    const PlanDocument& m_document;
    const FileGuard& m_guard;
    UnsavedWork m_work;
    QTimer m_delay;
    QThreadPool m_writer;
};

} // namespace panelplan
