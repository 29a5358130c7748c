#pragma once

#include <QJsonObject>

namespace panelplan {

/// Throws `Error` if UTF-8 JSON is nested too deeply, holds more values than fit in memory, or has a key twice in one
/// object. Qt's parser would take the last of two keys, and has no bound on memory.
void checkJsonShape(const QByteArray& json);

/// Parses UTF-8 JSON that passes `checkJsonShape`. Throws `Error` naming the line; empty if it is not an object.
[[nodiscard]] QJsonObject parseJsonObject(const QByteArray& json);

} // namespace panelplan
