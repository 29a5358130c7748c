#pragma once

#include <QByteArray>
#include <QString>

namespace panelplan {

/// Throws `Error` naming the file if it cannot be read or is past the size limit.
[[nodiscard]] QByteArray readFile(const QString& path);

/// The one way to save or export: the file is replaced whole, or left as it was and `Error` is thrown.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace panelplan
