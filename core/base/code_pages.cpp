#include "core/base/code_pages.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringDecoder>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace panelplan {

#ifdef Q_OS_WIN
namespace {

/// False, and nothing is added, if a byte does not fit.
bool appendDecoded(QString& text, QByteArrayView bytes, unsigned page) {
    const qsizetype before = text.size();
    const auto size = static_cast<int>(bytes.size());
    text.resize(before + size);
    const int length = ::MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size,
                                             reinterpret_cast<wchar_t*>(text.data() + before), size);
    text.resize(before + length);
    return length > 0;
}

/// Left to itself, Windows puts an ordinary character for bytes that do not fit, which would hide the damage.
QString decodeCodePage(QByteArrayView bytes, unsigned page) {
    constexpr qsizetype kLongestCharacter = 4;
    QString text;
    if (appendDecoded(text, bytes, page))
        return text;
    while (!bytes.isEmpty()) {
        const qsizetype longest = std::min(kLongestCharacter, bytes.size());
        qsizetype length = 1;
        while (length <= longest && !appendDecoded(text, bytes.first(length), page))
            ++length;
        if (length > longest)
            text += QChar::ReplacementCharacter;
        bytes = bytes.sliced(length > longest ? 1 : length);
    }
    return text;
}

} // namespace

std::optional<unsigned> windowsCodePage(const QString& encoding) {
    constexpr unsigned kGb18030 = 54936;
    constexpr unsigned kGbk = 936;
    static const QHash<QString, unsigned> named{{"gb18030", ::IsValidCodePage(kGb18030) ? kGb18030 : kGbk},
                                                {"big5", 950},
                                                {"shift_jis", 932},
                                                {"euc-jp", 20932},
                                                {"macintosh", 10000}};
    static const QRegularExpression numbered(R"(^(?:windows-|cp|ibm)(\d+)$)");
    const QString name = encoding.toLower();
    const unsigned page = named.value(name, numbered.match(name).captured(1).toUInt());
    return page != 0 && ::IsValidCodePage(page) ? std::optional(page) : std::nullopt;
}
#endif

std::optional<QString> decodeAs(QByteArrayView bytes, const QString& encoding) {
#ifdef Q_OS_WIN
    if (const auto page = windowsCodePage(encoding))
        return decodeCodePage(bytes, *page);
#endif
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid())
        return {};
    QString text = decoder.decode(bytes);
    return text;
}

} // namespace panelplan
