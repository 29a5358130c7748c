#pragma once

#include "core/base/error.h"

#include <QByteArray>
#include <QString>

#include <functional>

class QIODevice;

namespace panelplan {

constexpr qint64 kMaxFileBytes = 256LL * 1024 * 1024;

/// Throws `Error` naming the file if it cannot be read or is past the size limit.
[[nodiscard]] QByteArray readFile(const QString& path);

/// The one way to save or export: the file is replaced whole, or left as it was and `Error` is thrown.
/// A symbolic link and the permissions stay. A pipe or device is written to directly.
void writeFile(const QString& path, const QByteArray& bytes);

/// Writes into the device, and returns whether it took everything.
using FileContent = std::function<bool(QIODevice&)>;
/// As `writeFile`, for content that is too large to hold.
void streamFile(const QString& path, const FileContent& content);

/// Throws the `Error` that `writeFile` would for a place that cannot be written to, without changing anything there.
void requireWritable(const QString& path);

/// Throws `Error` naming the limit.
void requireWithinFileLimit(qint64 bytes);

[[nodiscard]] Error errorInFile(const QString& path, const Error& error);

/// Returns what `work` does, and puts the file's name before the message of any `Error` that it throws.
template <class Work>
auto namingFile(const QString& path, Work work) {
    try {
        return work();
    } catch (const Error& error) {
        throw errorInFile(path, error);
    }
}

} // namespace panelplan
