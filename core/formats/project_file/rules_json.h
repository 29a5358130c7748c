#pragma once

#include "core/formats/project_file/json_writer.h"
#include "core/formats/project_file/unknown_keys.h"

namespace panelplan {

// Rules, and the attributes of blocks that they read.

/// A key that belongs to another kind of rule stays unknown, with a warning.
[[nodiscard]] Rule readRule(JsonReader& fields, UnknownKeys& unknown);
/// Writes what follows the id and the name.
void writeRule(JsonWriter& fields, const Rule& rule);

[[nodiscard]] QMap<QString, AttributeValue> readAttributes(JsonReader& block);
[[nodiscard]] QJsonObject attributesToJson(const QMap<QString, AttributeValue>& attributes);
void writeAttributes(JsonWriter& fields, const Block& block);
/// Whether this value of "attributes" can be read and written back without loss. Version 1 allowed anything there.
[[nodiscard]] bool areAttributes(const QJsonValue& value);

} // namespace panelplan
