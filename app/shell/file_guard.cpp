#include "app/shell/file_guard.h"

#include <QCryptographicHash>
#include <QDir>
#include <QGuiApplication>
#include <QLockFile>

namespace panelplan {

FileVersion FileVersion::of(const QString& path, const QByteArray& bytes) {
    return {path, QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex())};
}

FileGuard::FileGuard() {
    m_settle.setSingleShot(true);
    m_settle.setInterval(200);
    connect(&m_settle, &QTimer::timeout, this, [this] {
        watch();
        emit touched();
    });
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    // Network drives report no changes, so look again whenever the planner comes back to the window.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive)
            m_settle.start();
    });
}

FileGuard::~FileGuard() = default;

void FileGuard::guard(const FileVersion& version) {
    if (version.path != m_version.path) {
        m_lock.reset();
        if (const QFileInfo file(QFileInfo(version.path).canonicalFilePath()); file.isFile()) {
            // The lock lies beside the file, where other computers see it too.
            m_lock = std::make_unique<QLockFile>(file.dir().filePath(u'.' + file.fileName() + ".lock"));
            m_lock->setStaleLockTime(0);
            m_lock->tryLock();
        }
    }
    m_version = version;
    watch();
    emit touched();
}

bool FileGuard::hasChanged() const {
    QFile file(m_version.path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) &&
           QString::fromLatin1(hash.result().toHex()) != m_version.digest;
}

std::optional<QString> FileGuard::otherHolder() {
    if (!m_lock || m_lock->isLocked() || m_lock->tryLock() || m_lock->error() != QLockFile::LockFailedError)
        return std::nullopt;
    QString computer;
    m_lock->getLockInfo(nullptr, &computer, nullptr);
    return computer;
}

void FileGuard::watch() {
    // A safe save replaces the file, which ends the watch on it.
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    if (QFileInfo::exists(m_version.path))
        m_watcher.addPath(m_version.path);
}

} // namespace panelplan
