#pragma once

#include <QString>

#include <optional>

namespace panelplan {

/// Bytes that do not fit become U+FFFD. Empty if this system lacks the encoding.
[[nodiscard]] std::optional<QString> decodeAs(QByteArrayView bytes, const QString& encoding);

#ifdef Q_OS_WIN
/// Qt for Windows usually comes without ICU, and so without these. Empty for Unicode and for unknown names.
[[nodiscard]] std::optional<unsigned> windowsCodePage(const QString& encoding);
#endif

} // namespace panelplan
