#pragma once

#include "core/base/error.h"

#include <QByteArray>

#include <cstdint>
#include <optional>

namespace panelplan::test {

/// A copy, because readers may rely on the zero that ends every `QByteArray`.
inline QByteArray fuzzInput(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)};
}

/// Most mutations break UTF-8, and guessing an encoding takes far longer than reading. So only a few such texts are
/// read.
inline bool isPassedOver(const std::uint8_t* data, std::size_t size) {
    const QByteArrayView bytes(data, static_cast<qsizetype>(size));
    return size % 32 != 0 && !bytes.startsWith("PK") && !bytes.isValidUtf8();
}

/// What `read` returns, or nothing if it refuses the input. Any other exception is a finding.
template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error&) {
        return {};
    }
}

inline void expect(bool holds, const char* claim) {
    if (!holds)
        qFatal("It does not hold that %s.", claim);
}

} // namespace panelplan::test
