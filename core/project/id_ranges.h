#pragma once

#include <QStringList>

namespace panelplan {

// A set of ids that stays short over the years: those that count up stand as one range, such as "H7-{008..131}P".

[[nodiscard]] QStringList packedIds(QStringList ids);
[[nodiscard]] QStringList unpackedIds(const QStringList& ranges);

} // namespace panelplan
