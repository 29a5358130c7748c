#include "core/base/files.h"

#include "core/base/disk.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace panelplan {
namespace {

constexpr qint64 kMegabyte = 1024 * 1024;

[[noreturn]] void failToRead(const QString& path, const QString& cause) {
    throw Error(QCoreApplication::translate("Files", "Cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

[[noreturn]] void failToWrite(const QString& path, const QString& cause) {
    throw Error(QCoreApplication::translate("Files", "Cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause));
}

/// A pipe or a device, which must not be replaced by a file.
bool isStream(const QString& path) {
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

void openReplacement(QSaveFile& file, const QString& path) {
    const QFileInfo info(path);
    if (path.isEmpty())
        throw Error(QCoreApplication::translate("Files", "The file name is empty."));
    if (info.isDir())
        failToWrite(path, QCoreApplication::translate("Files", "It is a folder."));
    if (!info.dir().exists())
        failToWrite(path, QCoreApplication::translate("Files", "Its folder does not exist."));
    if (info.exists() && !info.isWritable())
        failToWrite(path, QCoreApplication::translate("Files", "It is read-only."));
    if (!file.open(QIODevice::WriteOnly))
        failToWrite(path, file.errorString());
}

void writeAll(QFileDevice& file, const QString& path, const FileContent& content) {
    // QSaveFile::commit() alone reports success on a full disk.
    if (!content(file) || !file.flush() || file.error() != QFileDevice::NoError)
        failToWrite(path, file.errorString());
}

} // namespace

QByteArray readFile(const QString& path) {
    if (QFileInfo(path).isDir())
        failToRead(path, QCoreApplication::translate("Files", "It is a folder."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        failToRead(path, file.errorString());
    return namingFile(path, [&] {
        requireWithinFileLimit(file.size());
        QByteArray bytes;
        bytes.reserve(file.size());
        // A pipe has no size, so the limit is watched while reading.
        for (QByteArray chunk; !(chunk = file.read(kMegabyte)).isEmpty();) {
            requireWithinFileLimit(bytes.size() + chunk.size());
            bytes += chunk;
        }
        if (file.error() != QFileDevice::NoError)
            throw Error(file.errorString());
        return bytes;
    });
}

void writeFile(const QString& path, const QByteArray& bytes) {
    streamFile(path, [&bytes](QIODevice& file) { return file.write(bytes) == bytes.size(); });
}

void streamFile(const QString& path, const FileContent& content) {
    if (isStream(path)) {
        QFile stream(path);
        if (!stream.open(QIODevice::WriteOnly))
            failToWrite(path, stream.errorString());
        writeAll(stream, path, content);
        return;
    }
    QSaveFile file(path);
    openReplacement(file, path);
    writeAll(file, path, content);
    copyOwner(path, file);
    if (const std::error_code error = syncToDisk(file))
        failToWrite(path, QString::fromLocal8Bit(error.message()));
    if (!file.commit())
        failToWrite(path, file.errorString());
}

void requireWritable(const QString& path) {
    if (isStream(path))
        return;
    QSaveFile file(path);
    openReplacement(file, path);
}

void requireWithinFileLimit(qint64 bytes) {
    if (bytes > kMaxFileBytes) {
        throw Error(QCoreApplication::translate("Files", "The file is larger than the limit of %1 MB.")
                        .arg(kMaxFileBytes / kMegabyte));
    }
}

Error errorInFile(const QString& path, const Error& error) {
    return Error(QDir::toNativeSeparators(path) + QStringLiteral(": ") + error.message());
}

} // namespace panelplan
