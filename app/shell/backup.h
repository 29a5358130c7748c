#pragma once

#include <QString>

namespace panelplan {

/// Where the version before the last save is kept: beside the project, with ".bak" added.
[[nodiscard]] QString backupPath(const QString& projectPath);

/// Writes a project like `writeFile` and keeps the one that it replaces. A damaged file never replaces a backup.
/// Returns false if the project was written but the backup could not be.
[[nodiscard]] bool writeWithBackup(const QString& path, const QByteArray& bytes);

} // namespace panelplan
