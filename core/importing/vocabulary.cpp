#include "core/importing/vocabulary.h"

#include "core/formats/sheets/sheets.h"
#include "core/importing/vocabulary_words.h"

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
        for (const Words& words : kWords) {
            for (const QStringView word : words.list.split(u'|'))
                result[words.term].insert(wordKey(word.toString()));
        }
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
        return with(Term::Code) || with(Term::Serial);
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

} // namespace panelplan
