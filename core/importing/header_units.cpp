#include "core/importing/header_units.h"

#include "core/importing/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kLongestUnit = 40;
constexpr qsizetype kLongestSplit = 200;

Unit simpleUnit(const QString& text) {
    constexpr std::array<std::pair<Term, Unit>, 6> kUnits{{{Term::Hours, Unit::Hours},
                                                           {Term::InMinutes, Unit::InMinutes},
                                                           {Term::Seconds, Unit::Seconds},
                                                           {Term::Pieces, Unit::Pieces},
                                                           {Term::Days, Unit::Days},
                                                           {Term::OtherUnit, Unit::Other}}};
    const QString word = text.trimmed();
    if (word.size() == 1 && word.front().category() == QChar::Symbol_Currency)
        return Unit::Other;
    // A capital by itself, as in "Welding (D)", more often tells two stations apart.
    if (word.size() == 1 && word.front().isUpper() && word != u'H')
        return Unit::None;
    const auto found = std::ranges::find_if(kUnits, [&word](const auto& unit) { return isWordFor(unit.first, word); });
    return found == kUnits.end() ? Unit::None : found->second;
}

QRegularExpressionMatch bracketsEnding(const QString& text) {
    static const QRegularExpression bracketed(R"(^(.+?) ?[(\[（【［]([^(\[（【［]*)[)\]）】］]$)",
                                              QRegularExpression::DotMatchesEverythingOption);
    return bracketed.match(text.size() > kLongestSplit ? QString() : text);
}

} // namespace

std::optional<DurationUnit> ColumnUnit::duration() const {
    if (isRate() || (of != Unit::Hours && of != Unit::InMinutes && of != Unit::Seconds))
        return {};
    return of == Unit::Hours       ? DurationUnit::Hours
           : of == Unit::InMinutes ? DurationUnit::Minutes
                                   : DurationUnit::Seconds;
}

ColumnUnit columnUnitOf(std::optional<DurationUnit> unit) {
    return {unit ? std::array{Unit::Hours, Unit::InMinutes, Unit::Seconds}[static_cast<size_t>(*unit)] : Unit::None};
}

ColumnUnit unitNamed(const QString& text) {
    static const QRegularExpression per("/| per | pro | je ");
    const QString plain = plainCharacters(text.left(kLongestUnit));
    if (plain.contains(u'%'))
        return {Unit::Percent};
    const QStringList halves = plain.split(per);
    if (halves.size() == 1)
        return {simpleUnit(plain)};
    const ColumnUnit unit{simpleUnit(halves.first()), simpleUnit(halves.last())};
    // "(분/min)" says one unit in two languages.
    return unit.of == unit.per ? ColumnUnit{unit.of} : unit;
}

std::pair<QString, ColumnUnit> splitUnit(const QString& header) {
    static const QRegularExpression ratio(R"(^(.+?)[ _,]+(\p{L}+ ?/ ?\p{L}+[23²³]?)$)");
    static const QRegularExpression trailing(
        R"(^(.+?)(?: ?[,/，／] ?([^ ,/，／]+)|[ _](pcs\.?|pieces|qty|quantity|stk\.?|anzahl)|)"
        R"( ?([数數]量|[件个個本枚][数數]|수량|개수))$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression lastWord(R"(^(.+?)(?:[ _.-]in)?[ _.-]+(\p{L}+[23²³]?|%)\.?$)");
    const QString text = header.simplified();
    if (text.size() > kLongestSplit)
        return {text, {}};
    if (const QRegularExpressionMatch match = ratio.match(text); match.hasMatch()) {
        if (const ColumnUnit unit = unitNamed(match.captured(2)); unit.of != Unit::None)
            return {match.captured(1), unit};
    }
    for (const QRegularExpressionMatch& match : {bracketsEnding(text), trailing.match(text)}) {
        const ColumnUnit unit = match.hasMatch() ? unitNamed(match.captured(match.lastCapturedIndex())) : ColumnUnit();
        if (!unit.isNone())
            return {match.captured(1), unit};
    }
    if (const QRegularExpressionMatch match = lastWord.match(text); match.hasMatch()) {
        const Unit unit = unitNamed(match.captured(2)).of;
        if (unit == Unit::InMinutes || unit == Unit::Seconds || unit == Unit::Percent || unit == Unit::Other)
            return {match.captured(1), {unit}};
    }
    return {text, columnUnitOf(unitNamedIn(text))};
}

QString markedAttribute(const QString& header) {
    const QRegularExpressionMatch match = bracketsEnding(header);
    return match.hasMatch() && isWordFor(Term::Attribute, match.captured(2)) ? match.captured(1) : QString();
}

} // namespace panelplan
