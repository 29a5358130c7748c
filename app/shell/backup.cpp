#include "app/shell/backup.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"

#include <QFile>

namespace panelplan {
namespace {

/// The file's content, or nothing if it is missing or holds no project.
QByteArray soundProjectAt(const QString& path) {
    try {
        QByteArray bytes = readFile(path);
        std::ignore = parseWorkspace(bytes);
        return bytes;
    } catch (const Error&) {
        return {};
    }
}

} // namespace

QString backupPath(const QString& projectPath) {
    return projectPath + ".bak";
}

bool writeWithBackup(const QString& path, const QByteArray& bytes) {
    const QByteArray previous = soundProjectAt(path);
    // The project goes first: on a nearly full disk it matters more, and a failed save leaves the old backup alone.
    writeFile(path, bytes);
    if (previous.isEmpty() || previous == bytes)
        return true;
    try {
        writeFile(backupPath(path), previous);
        QFile::setPermissions(backupPath(path), QFile::permissions(path));
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace panelplan
