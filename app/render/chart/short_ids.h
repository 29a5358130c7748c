#pragma once

#include <QStringList>

namespace panelplan {

/// An id before and after its first separator, as in "2041" and "103S". The second is empty if it has none.
[[nodiscard]] std::pair<QString, QString> idHalves(const QString& id);

/// For each id, a short form that no other has: "103S" for "2041-103S", or "1-103S" beside a sister hull's "2042-103S".
[[nodiscard]] QStringList shortIds(const QStringList& ids);

} // namespace panelplan
