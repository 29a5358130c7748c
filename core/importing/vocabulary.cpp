#include "core/importing/vocabulary.h"

#include "core/formats/sheets/sheets.h"
#include "core/importing/vocabulary_column_words.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <map>

namespace panelplan {
namespace {

constexpr qsizetype kLongestHeader = 200;

const QSet<QString>& keysOf(Term term) {
    static const auto all = [] {
        std::map<Term, QSet<QString>> result;
        const auto learn = [&result](const Words& words) {
            for (const QStringView word : words.list.split(u'|'))
                result[words.term].insert(wordKey(word.toString()));
        };
        std::ranges::for_each(kWords, learn);
        std::ranges::for_each(kColumnWords, learn);
        return result;
    }();
    return all.at(term);
}

bool isIdeographic(QChar c) {
    return c.unicode() >= 0x2E80;
}

/// Whether the key is a word for `first` followed by one for `second`.
bool isPair(const QString& key, Term first, Term second) {
    for (qsizetype cut = 1; cut < key.size(); ++cut) {
        if (keysOf(first).contains(key.left(cut)) && keysOf(second).contains(key.mid(cut)))
            return true;
    }
    return false;
}

/// "Block no.", "分段名称", "Total hours", "前置分段" and the like are made of two words that are known.
bool isCompound(Term term, const QString& key) {
    const auto with = [&](Term other) { return isPair(key, term, other) || isPair(key, other, term); };
    switch (term) {
    case Term::Block:
    case Term::Team:
    case Term::Part:
    case Term::Order:
    case Term::Step:
        return with(Term::Code) || with(Term::Serial);
    case Term::Hull:
    case Term::Machine:
        return with(Term::Code) || with(Term::Serial) || with(Term::Name);
    case Term::Name:
        return with(Term::Block) || with(Term::Team) || with(Term::Part);
    case Term::After:
        return isPair(key, term, Term::Block);
    case Term::Total:
        return with(Term::Hours) || with(Term::Pieces) || with(Term::Part) || with(Term::Total);
    case Term::Release:
        return with(Term::Date) || isPair(key, term, Term::Hours) || isPair(key, Term::MaybeRelease, Term::Date);
    case Term::Due:
        return with(Term::Date) || isPair(key, term, Term::Hours) || isPair(key, Term::MaybeDue, Term::Date);
    default:
        return false;
    }
}

/// Cuts at brackets, slashes and line breaks, and where the writing changes.
QStringList languagesOf(const QString& text) {
    QStringList pieces(1);
    QChar lastLetter;
    for (const QChar c : text) {
        const bool changes = c.isLetter() && !lastLetter.isNull() && isIdeographic(c) != isIdeographic(lastLetter);
        if (changes || QStringView(u"()[]（）【】/／\n").contains(c))
            pieces.append(QString());
        pieces.last().append(c);
        lastLetter = c.isLetter() ? c : lastLetter;
    }
    pieces.removeIf([](const QString& piece) { return wordKey(piece).isEmpty(); });
    return pieces;
}

/// The length of the longest word for the term that the words end in.
qsizetype endingLength(Term term, const QStringList& keys) {
    const QString all = keys.join(QString());
    for (qsizetype cut = 0, word = 0, wordStart = 0; cut < all.size(); ++cut) {
        while (cut >= wordStart + keys[word].size())
            wordStart += keys[word++].size();
        const qsizetype length = all.size() - cut;
        // German joins its words, but "flange" is no "Länge".
        const bool isWord = cut == wordStart ? length > 1 : length >= 5 && cut - wordStart >= 3;
        if ((isWord || isIdeographic(all[cut])) && keysOf(term).contains(all.mid(cut)))
            return length;
    }
    return 0;
}

std::optional<DurationUnit> unitOfWord(const QString& word) {
    // A capital by itself more often tells two stations apart, or stands for starboard.
    if (word.size() == 1 && word.front().isUpper() && word != u'H')
        return {};
    if (isWordFor(Term::InMinutes, word))
        return DurationUnit::Minutes;
    if (isWordFor(Term::Seconds, word))
        return DurationUnit::Seconds;
    if (isWordFor(Term::Hours, word) && !isWordFor(Term::Time, word))
        return DurationUnit::Hours;
    return {};
}

/// "单位分钟" and "남은분" have no gap before their unit, but "部分" and "부분" are ordinary words.
std::optional<DurationUnit> unitEnding(const QString& word) {
    for (qsizetype cut = 1; cut < word.size() && isIdeographic(word[cut]); ++cut) {
        const QString before = word.left(cut);
        const bool standsOut = word.size() - cut > 1 || word.back() == u'秒' ||
                               lastWordAmong({Term::Unit, Term::Hours}, before).has_value();
        if (const auto unit = unitOfWord(word.mid(cut)); unit && standsOut)
            return unit;
    }
    return {};
}

/// Abbreviations count only where a unit is expected: last, or behind "in" or "unit".
std::optional<DurationUnit> unitAmongWords(const QString& text) {
    const QStringList words = wordsOf(text);
    for (qsizetype index = words.size() - 1; index >= 0; --index) {
        const QString& word = words[index];
        const QString before = words.value(index - 1);
        const bool isLast = index == words.size() - 1;
        const bool isAnnounced = before.compare(u"in", Qt::CaseInsensitive) == 0 ||
                                 (!before.isEmpty() && lastWordAmong({Term::Unit}, before).has_value());
        const bool isAmount = !before.isEmpty() && before.back().isDigit() && (!isLast || text.contains(before + word));
        const bool isFull =
            isIdeographic(word.front()) ? word.size() > 1 : word.size() > 4 && wordKey(word) != u"second";
        const bool isLetter = word.size() == 1 && word.front().isUpper() && words.size() > 1;
        if (isAmount || !(isAnnounced || isFull || (isLast && !isLetter)))
            continue;
        if (const auto unit = unitOfWord(word) ? unitOfWord(word) : unitEnding(word))
            return unit;
    }
    return {};
}

} // namespace

QString wordKey(const QString& text) {
    QString key = matchKey(text.left(kLongestHeader)).normalized(QString::NormalizationForm_D);
    key.removeIf([](QChar c) { return c >= u'\u0300' && c <= u'\u036F'; });
    return key.normalized(QString::NormalizationForm_C).removeIf([](QChar c) {
        return !c.isLetterOrNumber() && c != u'∑';
    });
}

bool isWordFor(Term term, const QString& text) {
    const QString key = wordKey(text);
    return keysOf(term).contains(key) || isCompound(term, key);
}

bool isHeaderFor(Term term, const QString& text) {
    static const QRegularExpression note(R"([(\[（【].*$)", QRegularExpression::DotMatchesEverythingOption);
    const QString header = text.left(kLongestHeader);
    if (isWordFor(term, header) || isWordFor(term, QString(header).remove(note)))
        return true;
    const QStringList pieces = languagesOf(header);
    if (pieces.size() < 2)
        return false;
    // One known half is enough only beside another writing, and if it is no mere letter or two, as in "T型材".
    const auto isKnown = [term](const QString& piece) { return isWordFor(term, piece); };
    const auto isLong = [](const QString& piece) {
        const QString key = wordKey(piece);
        return key.size() >= (isIdeographic(key.front()) ? 2 : 3);
    };
    const bool twoWritings = isIdeographic(wordKey(pieces[0]).front()) != isIdeographic(wordKey(pieces[1]).front());
    return std::ranges::all_of(pieces, isKnown) ||
           (twoWritings && isLong(pieces[0]) && isLong(pieces[1]) && (isKnown(pieces[0]) || isKnown(pieces[1])));
}

bool mentions(Term term, const QString& text) {
    static const QRegularExpression gap(R"([^\p{L}]+)");
    const QString key = wordKey(text);
    const QStringList words = text.left(kLongestHeader).split(gap, Qt::SkipEmptyParts);
    if (std::ranges::any_of(words, [term](const QString& word) { return isWordFor(term, word); }))
        return true;
    // Short words would be found inside too many others.
    return std::ranges::any_of(keysOf(term), [&key](const QString& known) {
        return known.size() >= (isIdeographic(known.front()) ? 2 : 5) && key.contains(known);
    });
}

QString keyWithout(Term term, const QString& text) {
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+)");
    QStringList words = text.left(kLongestHeader).split(gap, Qt::SkipEmptyParts);
    if (words.size() > 1 && isWordFor(term, words.last()))
        return wordKey(words.first(words.size() - 1).join(u' '));
    if (words.size() > 1 && isWordFor(term, words.first()))
        return wordKey(words.sliced(1).join(u' '));
    QString key = wordKey(text);
    for (qsizetype cut = 1; cut < key.size() - 1; ++cut) {
        if (isIdeographic(key[cut]) && keysOf(term).contains(key.mid(cut)))
            return key.left(cut);
    }
    return key;
}

QStringList wordsOf(const QString& text) {
    QStringList words;
    QChar last;
    for (const QChar c : plainCharacters(text.left(kLongestHeader))) {
        const bool continues = last.isLetterOrNumber() && c.isDigit() == last.isDigit() &&
                               isIdeographic(c) == isIdeographic(last) && !(c.isUpper() && last.isLower());
        if (c.isLetterOrNumber() && continues)
            words.last().append(c);
        else if (c.isLetterOrNumber())
            words.append(c);
        last = c;
    }
    return words;
}

bool hasWordFor(Term term, const QString& text) {
    QString before;
    for (const QString& word : wordsOf(text)) {
        const QString key = wordKey(word);
        const auto isInside = [&key](const QString& known) { return known.size() > 1 && key.contains(known); };
        if (isIdeographic(word.front()) ? keysOf(term).contains(key) || std::ranges::any_of(keysOf(term), isInside)
                                        : key.size() > 1 && keysOf(term).contains(key))
            return true;
        if (!before.isEmpty() && keysOf(term).contains(before + key))
            return true;
        before = key;
    }
    return false;
}

std::optional<Term> lastWordAmong(std::initializer_list<Term> terms, const QString& text) {
    QStringList keys;
    for (const QString& word : wordsOf(text)) {
        if (const QString key = wordKey(word); !key.isEmpty() && !key.front().isDigit())
            keys.append(key);
    }
    std::optional<Term> best;
    qsizetype longest = 0;
    for (const Term term : terms) {
        if (const qsizetype length = endingLength(term, keys); length > longest) {
            best = term;
            longest = length;
        }
    }
    return best;
}

std::optional<DurationUnit> unitNamedIn(const QString& headerOrTitle) {
    static const QRegularExpression bracketed(R"([(\[【]([^(\[【)\]】]*)[)\]】])");
    static const QRegularExpression ratio(R"(^(.*\p{L})\.? ?(?:/| per | pro | je |_per_) ?(\p{L}+[23]?)\.?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString text = plainCharacters(headerOrTitle.left(kLongestHeader));
    QStringList pieces;
    for (const QRegularExpressionMatch& match : bracketed.globalMatch(text))
        pieces.prepend(match.captured(1).trimmed());
    pieces.append(QString(text).remove(bracketed).trimmed());
    for (QString piece : std::as_const(pieces)) {
        if (const QRegularExpressionMatch match = ratio.match(piece); match.hasMatch()) {
            const QString per = match.captured(2);
            const bool ofAnAmount = lastWordAmong({Term::Pieces}, match.captured(1)).has_value() ||
                                    isWordFor(Term::OtherUnit, wordsOf(match.captured(1)).last());
            if (isWordFor(Term::OtherUnit, per) || (ofAnAmount && unitOfWord(per)))
                return {};
            if (!unitOfWord(per))
                piece = match.captured(1);
        }
        if (piece.compare(u"mm:ss", Qt::CaseInsensitive) == 0)
            return DurationUnit::Minutes;
        if (const auto unit = unitOfWord(piece) ? unitOfWord(piece) : unitAmongWords(piece))
            return unit;
    }
    return {};
}

} // namespace panelplan
