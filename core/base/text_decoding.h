#pragma once

#include <QByteArray>
#include <QStringList>

namespace panelplan {

struct DecodedText {
    QString text;         ///< Without a byte-order mark.
    QString encoding;     ///< As `decodeText` takes it.
    bool guessed = false; ///< Neither given, nor marked, nor plain ASCII.
    bool damaged = false; ///< Some bytes do not fit the encoding.
};

/// Decodes by the byte-order mark, else in the given encoding, else in the most plausible one.
/// Throws `Error` only for an encoding's name that is not known.
[[nodiscard]] DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

/// The encodings that are told apart, for a list to choose from.
[[nodiscard]] QStringList commonEncodings();

} // namespace panelplan
