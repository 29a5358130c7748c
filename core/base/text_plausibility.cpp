#include "core/base/text_plausibility.h"

#include "core/base/code_pages.h"
#include "core/base/common_characters.h"

#include <QHash>

#include <algorithm>
#include <limits>
#include <map>
#include <vector>

namespace panelplan {
namespace {

/// The bits of each character that a language uses.
using Alphabet = QHash<QChar, double>;

void addCharacters(Alphabet& alphabet, QStringView characters, double bits) {
    for (const QChar c : characters)
        alphabet.insert(c, std::min(bits, alphabet.value(c, bits)));
}

/// National standards list their everyday characters in one range of codes and the rarer ones in another.
void addCodeRange(Alphabet& alphabet, const char* encoding, int firstLead, int lastLead, double bits) {
    const int firstTrail = qstrcmp(encoding, "Big5") == 0 ? 0x40 : 0xA1;
    QByteArray codes;
    for (int lead = firstLead; lead <= lastLead; ++lead) {
        for (int trail = firstTrail; trail <= 0xFE; trail = trail == 0x7E ? 0xA1 : trail + 1)
            codes.append(static_cast<char>(lead)).append(static_cast<char>(trail));
    }
    QString characters = decodeAs(codes, encoding).value_or(QString());
    addCharacters(alphabet, characters.removeIf([](QChar c) { return !c.isLetter(); }), bits);
}

Alphabet eastAsianAlphabet(Writing writing) {
    Alphabet alphabet;
    addCharacters(alphabet, u"（）、。，：；・　％－／～「」【】０１２３４５６７８９．", 10);
    for (char16_t c = u'Ａ'; c <= u'ｚ'; ++c)
        alphabet.insert(c, 14);
    if (writing == Writing::SimplifiedChinese) {
        addCharacters(alphabet, kCommonSimplified, 10);
        addCodeRange(alphabet, "GB18030", 0xB0, 0xD7, 14.5);
        addCodeRange(alphabet, "GB18030", 0xD8, 0xF7, 20);
        addCharacters(alphabet, kCommonTraditional, 16);
    } else if (writing == Writing::TraditionalChinese) {
        addCharacters(alphabet, kCommonTraditional, 10);
        addCodeRange(alphabet, "Big5", 0xA4, 0xAF, 13.5);
        addCodeRange(alphabet, "Big5", 0xB0, 0xC5, 15);
        addCodeRange(alphabet, "Big5", 0xC9, 0xF9, 22);
    } else if (writing == Writing::Korean) {
        addCharacters(alphabet, kCommonHangul, 9);
        addCodeRange(alphabet, "windows-949", 0xB0, 0xC8, 15.5);
        addCodeRange(alphabet, "windows-949", 0xCA, 0xFD, 21);
    } else {
        for (char16_t c = u'ぁ'; c <= u'ー'; ++c)
            alphabet.insert(c, 8);
        for (char16_t c = u'ｦ'; c <= u'ﾟ'; ++c)
            alphabet.insert(c, 8.5);
        addCharacters(alphabet, u"ﾞﾟﾝｰｯｸﾄｽﾙﾌﾛｲﾗﾘｼ", 5);
        addCharacters(alphabet, kCommonKanji, 10);
        addCodeRange(alphabet, "EUC-JP", 0xB0, 0xCF, 14);
        addCodeRange(alphabet, "EUC-JP", 0xD0, 0xF4, 21);
    }
    return alphabet;
}

/// From small letters, the most frequent first.
Alphabet rankedAlphabet(QStringView letters, double first, double last) {
    Alphabet alphabet;
    for (qsizetype rank = 0; rank < letters.size(); ++rank) {
        const double bits = first + (last - first) * static_cast<double>(rank) / static_cast<double>(letters.size());
        alphabet.insert(letters[rank].toUpper(), bits + 1.5);
        alphabet.insert(letters[rank], bits);
    }
    return alphabet;
}

const std::map<Writing, std::vector<Alphabet>>& alphabets() {
    static const auto all = [] {
        std::map<Writing, std::vector<Alphabet>> result;
        for (const Writing writing :
             {Writing::SimplifiedChinese, Writing::TraditionalChinese, Writing::Korean, Writing::Japanese})
            result[writing].push_back(eastAsianAlphabet(writing));
        for (const QStringView letters : kLatinLetters)
            result[Writing::Latin].push_back(rankedAlphabet(letters, 6, 9));
        result[Writing::Cyrillic].push_back(rankedAlphabet(u"оеаинтсрвлкмдпуяыізьбгчйхжшюцщфэєїёъ", 3.2, 9));
        result[Writing::Greek].push_back(rankedAlphabet(u"αοετινσρηπκμυλςίόάέγδωήχύθφώβξζψϊ", 3.2, 9));
        return result;
    }();
    return all;
}

bool isEastAsian(QChar c) {
    return c.unicode() >= 0x2E80 && c.isLetter();
}

/// For a character outside the expected alphabet.
double strangerBits(QChar c) {
    if (c.unicode() < 0x80)
        return c.isPrint() || c.isSpace() ? 5 : 30;
    if (QStringView(u"\u00A0°–—’‘“”„«»€£×²³µ½·…ºª№℃㎡").contains(c))
        return 11;
    if (c.isSurrogate())
        return 14;
    if (c == QChar::ReplacementCharacter || !c.isPrint())
        return 40;
    return c.unicode() < 0x250 ? 15 : 25;
}

/// What two neighbours cost beyond their own bits.
double neighbourBits(QChar before, QChar c) {
    const bool asciiBefore = before.unicode() < 0x80;
    const bool ascii = c.unicode() < 0x80;
    if (ascii && asciiBefore)
        return 0;
    if (!before.isLetter() || !c.isLetter()) {
        const QChar other = before.isLetter() ? c : before;
        const bool signInWord = (before.isLetter() || c.isLetter()) && other.unicode() > 0xA0 &&
                                other.unicode() < 0x3000 && other != u'’' && !other.isMark();
        return signInWord ? 3 : 0;
    }
    if (isEastAsian(before) != isEastAsian(c))
        return before.isLower() || c.isLower() ? 6 : 2;
    if (isEastAsian(c))
        return (before.script() == QChar::Script_Hangul) != (c.script() == QChar::Script_Hangul) ? 4 : 0;
    if (before.script() != c.script())
        return 10;
    const double caseBits = before.isLower() && c.isUpper() ? 8 : 0;
    return caseBits + (!ascii && !asciiBefore && c.script() == QChar::Script_Latin ? 2.5 : 0);
}

/// An accented vowel stands among consonants, and the reverse. This tells è from č, which share a byte.
double syllableBits(QChar before, QChar c, QChar after) {
    const auto isVowel = [](QChar letter) {
        return QStringView(u"aeiouyàáâãäåæèéêëìíîïòóôõöøœùúûüýăąęěıőůűāēėīįūų").contains(letter.toLower());
    };
    if (c.unicode() < 0x80 || c.script() != QChar::Script_Latin)
        return 0;
    if (!before.isLetter() && !after.isLetter())
        return 3;
    const auto isAlike = [&](QChar other) { return other.isLetter() && isVowel(other) == isVowel(c); };
    return (isAlike(before) ? 1.5 : 0) + (isAlike(after) ? 1.5 : 0);
}

double companyBits(const QString& text) {
    double bits = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar before = at > 0 ? text[at - 1] : u' ';
        const QChar after = at + 1 < text.size() ? text[at + 1] : u' ';
        bits += neighbourBits(before, text[at]) + syllableBits(before, text[at], after);
        // Korean puts spaces between words; Chinese seldom does.
        if (text[at] == u' ' && before.script() == QChar::Script_Han && after.script() == QChar::Script_Han)
            bits += 8;
    }
    return bits;
}

} // namespace

double surprise(const QString& text, Writing writing) {
    double least = std::numeric_limits<double>::max();
    for (const auto& [candidate, languages] : alphabets()) {
        if (writing != Writing::Any && writing != candidate)
            continue;
        for (const Alphabet& alphabet : languages) {
            double bits = 0;
            for (const QChar c : text)
                bits += alphabet.value(c, strangerBits(c));
            least = std::min(least, bits);
        }
    }
    return least + companyBits(text);
}

} // namespace panelplan
