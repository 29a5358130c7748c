#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <memory>
#include <optional>

class QLockFile;

namespace panelplan {

/// A file as it was when it was read or written.
struct FileVersion {
    QString path;
    QString digest;

    [[nodiscard]] static FileVersion of(const QString& path, const QByteArray& bytes);
};

/// Marks the open project's file as in use, and notices when something else changes it.
class FileGuard : public QObject {
    Q_OBJECT

public:
    FileGuard();
    ~FileGuard() override;

    /// A version without a path guards nothing.
    void guard(const FileVersion& version);
    [[nodiscard]] const FileVersion& version() const { return m_version; }

    /// Whether the file now holds something else than the guarded version. A file that is gone does not.
    [[nodiscard]] bool hasChanged() const;
    /// The name of the computer on which another window has the file open. Takes the file over once it is free.
    [[nodiscard]] std::optional<QString> otherHolder();

signals:
    /// Time to ask again.
    void touched();

private:
    void watch();

    FileVersion m_version;
    std::unique_ptr<QLockFile> m_lock;
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
};

} // namespace panelplan
