#pragma once

#include "core/formats/project_file/json_reader.h"
#include "core/formats/project_file/json_writer.h"

namespace panelplan {

// A project's keys lie beside others in the file, in a scenario and in a stored plan, so these share the object.

/// `version` is the file's: in version 1, the keys of version 2 stay unknown.
/// Throws `Error` for a wrong type or past a limit. Keys that look like misspellings are named in `warnings`.
[[nodiscard]] Project readProject(JsonReader& fields, int version, QStringList* warnings = nullptr);
/// Throws `Error` past a limit.
void writeProject(JsonWriter& fields, const Project& project, int version);

} // namespace panelplan
