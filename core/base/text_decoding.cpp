#include "core/base/text_decoding.h"

#include "core/base/code_pages.h"
#include "core/base/error.h"
#include "core/base/text_plausibility.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>
#include <QSet>
#include <QStringConverter>

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <limits>
#include <memory>

namespace panelplan {
namespace {

struct Candidate {
    const char* encoding;
    Writing writing;
    double rarity; ///< In bits, like `surprise`: how seldom planners' files come in it.
};

constexpr std::array kCandidates{
    Candidate{"UTF-8", Writing::Any, -14},
    Candidate{"GB18030", Writing::SimplifiedChinese, 0},
    Candidate{"Big5", Writing::TraditionalChinese, 2},
    Candidate{"windows-949", Writing::Korean, 0},
    Candidate{"Shift_JIS", Writing::Japanese, 0},
    Candidate{"EUC-JP", Writing::Japanese, 7},
    Candidate{"windows-1252", Writing::Latin, 0},
    Candidate{"windows-1250", Writing::Latin, 3},
    Candidate{"windows-1254", Writing::Latin, 4},
    Candidate{"windows-1257", Writing::Latin, 7},
    Candidate{"windows-1251", Writing::Cyrillic, 3},
    Candidate{"windows-1253", Writing::Greek, 6},
    Candidate{"IBM850", Writing::Latin, 6},
    Candidate{"macintosh", Writing::Latin, 6},
};

/// Spreadsheets write the Windows superset of whatever they name, and Qt's CP949 and EUC-KR corrupt some Hangul.
QString canonicalEncoding(const QString& name) {
    static const QHash<QString, QString> aliases{{"cp949", "windows-949"},     {"euckr", "windows-949"},
                                                 {"uhc", "windows-949"},       {"ksc56011987", "windows-949"},
                                                 {"gbk", "GB18030"},           {"gb2312", "GB18030"},
                                                 {"cp936", "GB18030"},         {"cp932", "Shift_JIS"},
                                                 {"sjis", "Shift_JIS"},        {"cp950", "Big5"},
                                                 {"utf8sig", "UTF-8"},         {"macroman", "macintosh"},
                                                 {"ascii", "UTF-8"},           {"latin1", "windows-1252"},
                                                 {"iso88591", "windows-1252"}, {"utf16", "UTF-16LE"}};
    const auto keyOf = [](const QString& text) {
        static const QRegularExpression punctuation("[^a-z0-9]");
        return text.toLower().remove(punctuation);
    };
    const QString key = keyOf(name);
    for (const QString& common : commonEncodings()) {
        if (keyOf(common) == key || keyOf(common).replace("windows", "cp") == key)
            return common;
    }
    return aliases.value(key, name);
}

qsizetype utf8SequenceLength(QByteArrayView bytes) {
    const auto lead = static_cast<uchar>(bytes.front());
    const qsizetype length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0x80 ? 2 : 1;
    return length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// UTF-8 into which an older program has put single Western letters.
QString decodeMixedUtf8(QByteArrayView bytes) {
    QByteArray high;
    for (int byte = 0x80; byte <= 0xFF; ++byte)
        high.append(static_cast<char>(byte));
    const QString western = decodeAs(high, "windows-1252").value_or(QString::fromLatin1(high));
    QString text;
    qsizetype from = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const qsizetype length = utf8SequenceLength(bytes.sliced(at));
        if (length == 0) {
            text += QString::fromUtf8(bytes.sliced(from, at - from));
            text += western[static_cast<uchar>(bytes[at]) - 0x80];
            from = at + 1;
        }
        at += std::max<qsizetype>(length, 1);
    }
    return text + QString::fromUtf8(bytes.sliced(from));
}

/// The distinct fields that are not plain ASCII, a line each. No candidate uses these separators within a character.
QByteArray tellingFields(const QByteArray& bytes) {
    constexpr qsizetype kEnough = 8192;
    QSet<QByteArray> seen;
    QByteArray sample;
    qsizetype from = 0;
    bool telling = false;
    int repeats = 0;
    for (qsizetype at = 0; at <= bytes.size() && sample.size() < kEnough && repeats < 100'000; ++at) {
        const char byte = at < bytes.size() ? bytes[at] : '\n';
        telling = telling || static_cast<uchar>(byte) >= 0x80;
        if (byte != '\n' && byte != '\r' && byte != ',' && byte != ';' && byte != '\t')
            continue;
        if (telling) {
            const QByteArray field = bytes.mid(from, std::min(at - from, kEnough));
            if (seen.contains(field))
                ++repeats;
            else
                sample += *seen.insert(field) + '\n';
        }
        from = at + 1;
        telling = false;
    }
    return sample;
}

QString uchardetGuess(const QByteArray& sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return canonicalEncoding(QString::fromLatin1(uchardet_get_charset(detector.get())));
}

/// uchardet alone often fails on a few words, so it only gets a vote.
QString mostPlausibleEncoding(const QByteArray& sample) {
    constexpr double kVote = 3;
    constexpr double kStrayByte = 16;
    const QString vote = uchardetGuess(sample);
    QString best;
    double least = std::numeric_limits<double>::max();
    for (const Candidate& candidate : kCandidates) {
        std::optional<QString> text = decodeAs(sample, candidate.encoding);
        if (!text)
            continue;
        double bits = candidate.rarity - (vote == QLatin1String(candidate.encoding) ? kVote : 0);
        if (candidate.writing == Writing::Any && !sample.isValidUtf8()) {
            bits = kStrayByte * static_cast<double>(text->count(QChar::ReplacementCharacter));
            text = decodeMixedUtf8(sample);
        }
        bits += surprise(*text, candidate.writing);
        if (bits < least) {
            least = bits;
            best = candidate.encoding;
        }
    }
    return best;
}

/// UTF-16 without a mark shows by the zero halves of its digits and separators.
QString unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype size = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < size; ++at)
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    const auto [few, many] = std::minmax(zeros[0], zeros[1]);
    if (many * 12 < size || many <= few * 3)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding) {
    DecodedText result{.encoding = canonicalEncoding(encoding)};
    if (!encoding.isEmpty() && !decodeAs({}, result.encoding)) {
        throw Error(QCoreApplication::translate("Import", "The encoding “%1” is not known. Common ones are %2.")
                        .arg(encoding, commonEncodings().join(", ")));
    }
    if (const auto marked = QStringConverter::encodingForData(bytes))
        result.encoding = QStringConverter::nameForEncoding(*marked);
    if (result.encoding.isEmpty())
        result.encoding = unmarkedUtf16(bytes);
    if (result.encoding.isEmpty()) {
        const QByteArray sample = tellingFields(bytes);
        // Only a few bytes of another encoding are ever valid UTF-8 by chance.
        const auto highBytes = std::ranges::count_if(sample, [](char c) { return static_cast<uchar>(c) >= 0x80; });
        result.guessed = highBytes > 0 && (highBytes <= 8 || !bytes.isValidUtf8());
        result.encoding = result.guessed ? mostPlausibleEncoding(sample) : "UTF-8";
    }
    if (result.encoding == "UTF-8" && !bytes.isValidUtf8()) {
        result.text = decodeMixedUtf8(bytes);
        result.damaged = true;
    } else {
        result.text = *decodeAs(bytes, result.encoding);
        result.damaged = result.text.contains(QChar::ReplacementCharacter);
    }
    if (result.text.startsWith(QChar::ByteOrderMark))
        result.text.remove(0, 1);
    return result;
}

QStringList commonEncodings() {
    QStringList names;
    for (const Candidate& candidate : kCandidates)
        names.append(candidate.encoding);
    names.insert(1, "UTF-16LE");
    names.insert(2, "UTF-16BE");
    return names;
}

} // namespace panelplan
