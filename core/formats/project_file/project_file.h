#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

/// Reads whatever the tables can mend, so the project may still fail `validate`. Otherwise throws `Error`.
/// What was read but is doubtful is added to `warnings`.
[[nodiscard]] Workspace parseWorkspace(const QByteArray& bytes, QStringList* warnings = nullptr);
/// Throws `Error` rather than make a file that `parseWorkspace` would refuse.
[[nodiscard]] QByteArray workspaceBytes(const Workspace& workspace);

/// Likewise, with the file's name in any message.
[[nodiscard]] Workspace loadWorkspace(const QString& path, QStringList* warnings = nullptr);
void saveWorkspace(const QString& path, const Workspace& workspace);

} // namespace panelplan
