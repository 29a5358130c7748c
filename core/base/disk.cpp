#include "core/base/disk.h"

#include <QFile>

#include <cerrno>
#include <csignal>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace panelplan {

#ifdef Q_OS_WIN

std::error_code syncToDisk(const QFileDevice& file) {
    return _commit(file.handle()) == 0 ? std::error_code() : std::error_code(errno, std::generic_category());
}

// On Windows a new file inherits its access rights from the folder, and a failed write raises no signal.
void copyOwner(const QString& /*path*/, const QFileDevice& /*file*/) {}
void surviveFailedWrites() {}

#else

std::error_code syncToDisk(const QFileDevice& file) {
    // Some file systems have nothing to sync and say so.
    if (::fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP)
        return {};
    return {errno, std::generic_category()};
}

void copyOwner(const QString& path, const QFileDevice& file) {
    struct stat old = {};
    if (::stat(QFile::encodeName(path).constData(), &old) != 0)
        return;
    // Only root may give a file away, but a member may keep the group that colleagues share it by.
    for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)}) {
        if (::fchown(file.handle(), owner, old.st_gid) == 0)
            return;
    }
}

void surviveFailedWrites() {
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

#endif

} // namespace panelplan
