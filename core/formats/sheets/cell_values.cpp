#include "core/formats/sheets/cell_values.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr qsizetype kLongestNumber = 64;

/// Whether the digits come in threes after a first group of one to three.
bool isGrouped(const QString& whole, QChar mark) {
    const QStringList groups = whole.split(mark);
    if (groups.first().isEmpty() || groups.first().size() > 3 || groups.first().startsWith(u'0'))
        return false;
    return std::all_of(groups.begin() + 1, groups.end(), [](const QString& group) { return group.size() == 3; });
}

/// The number, if the plain text is one with this decimal mark.
std::optional<double> numberWithMark(const QString& text, QChar decimalMark) {
    static const QRegularExpression shape(R"(^([+-]?) ?([0-9.,' ]*[0-9][.,]?)([eE][+-]?[0-9]+)?$)");
    const QRegularExpressionMatch match = shape.match(text);
    if (!match.hasMatch())
        return {};
    const QStringList halves = match.captured(2).split(decimalMark);
    if (halves.size() > 2)
        return {};
    QString whole = halves.first();
    const auto groupMark = std::find_if(whole.cbegin(), whole.cend(), [](QChar c) { return !c.isDigit(); });
    if (groupMark != whole.cend()) {
        const QChar mark = *groupMark;
        if (match.hasCaptured(3) || !isGrouped(whole, mark))
            return {};
        whole.remove(mark);
    }
    bool ok = false;
    const double value =
        (match.captured(1) + u'0' + whole + u'.' + halves.value(1) + u'0' + match.captured(3)).toDouble(&ok);
    if (!ok || !std::isfinite(value))
        return {};
    return value;
}

/// Most cells hold no more than "12" or "2.5", which need none of the slower rules.
std::optional<double> simpleNumber(const QString& text) {
    const qsizetype point = text.indexOf(u'.');
    const auto digits = std::ranges::count_if(text, [](QChar c) { return c >= u'0' && c <= u'9'; });
    const bool mayBeGrouped = point >= 0 && text.size() - point == 4;
    if (digits == 0 || digits > 20 || digits != text.size() - (point < 0 ? 0 : 1) || mayBeGrouped)
        return {};
    return text.toDouble();
}

Reading<double> readPlainNumber(const QString& text, const Conventions& conventions) {
    if (text.size() > kLongestNumber)
        return {};
    if (const std::optional<double> simple = simpleNumber(text))
        return {simple};
    const std::optional<double> withPoint = numberWithMark(text, u'.');
    if (!text.contains(u'.') && !text.contains(u','))
        return {withPoint};
    const std::optional<double> withComma = numberWithMark(text, u',');
    if (!withPoint || !withComma)
        return {withPoint ? withPoint : withComma};
    if (conventions.decimalMark == DecimalMark::Unknown)
        return {.ambiguous = true};
    return {conventions.decimalMark == DecimalMark::Point ? withPoint : withComma};
}

QRegularExpression anyCase(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

const QString& hourUnits() {
    static const QString units = R"((?:hours?|hrs?|h|std|stunden?|heures?|horas?|or[ae]|uur|u|timer|tim|t|godz|saat|ч|)"
                                 R"(个?小时|小時|時間|工时|工時|时|時|시간)\.?)";
    return units;
}

const QString& minuteUnits() {
    static const QString units = R"((?:minutes?|minuten|mins?|m|мин|分钟|分鐘|分|분)\.?)";
    return units;
}

const QString& secondUnits() {
    static const QString units = R"((?:seconds?|sekunden?|secs?|sek|s|сек|秒钟|秒鐘|秒|초)\.?)";
    return units;
}

/// 2 h 30 min, 2h30, 5 min 20 s and PT26H30M0.000S.
std::optional<double> hoursInParts(const QString& plain) {
    static const QRegularExpression iso(R"(^P(?:(?<d>[0-9]+)D)?T(?=[0-9])(?:(?<h>[0-9]+(?:\.[0-9]+)?)H)?)"
                                        R"((?:(?<m>[0-9]+(?:\.[0-9]+)?)M)?(?:(?<s>[0-9]+(?:\.[0-9]+)?)S)?$)");
    static const QString seconds = " ?(?<s>[0-5]?[0-9]) ?" + secondUnits();
    static const QRegularExpression fromHours = anyCase(
        "^(?<h>[0-9]+) ?" + hourUnits() + " ?(?<m>[0-5]?[0-9]) ?(?:" + minuteUnits() + "(?:" + seconds + ")?)?$");
    static const QRegularExpression fromMinutes = anyCase("^(?<m>[0-9]+) ?" + minuteUnits() + seconds + "$");
    for (const QRegularExpression* shape : {&fromHours, &fromMinutes, &iso}) {
        if (const QRegularExpressionMatch match = shape->match(plain); match.hasMatch()) {
            const auto part = [&match](QStringView name) { return match.captured(name).toDouble(); };
            return 24 * part(u"d") + part(u"h") + part(u"m") / 60 + part(u"s") / 3600;
        }
    }
    return {};
}

/// Removes the unit that the text ends in.
std::optional<DurationUnit> takeDurationUnit(QString& plain) {
    static const std::pair<QRegularExpression, DurationUnit> endings[] = {
        {anyCase(" ?" + hourUnits() + "$"), DurationUnit::Hours},
        {anyCase(" ?" + minuteUnits() + "$"), DurationUnit::Minutes},
        // Not 101S, which is a block on the starboard side.
        {anyCase("(?!(?-i:S$)) ?" + secondUnits() + "$"), DurationUnit::Seconds}};
    for (const auto& [ending, unit] : endings) {
        if (plain.contains(ending)) {
            plain.remove(ending);
            return unit;
        }
    }
    return {};
}

bool isPlaceholderDate(const QString& plain) {
    static const QRegularExpression placeholder(
        R"(^(?:0{8}|0{1,4}([./-])0{1,2}\1(?:00|0000)|[_ ]*([./-])[_ ]+\2[_ ]*|)"
        R"((?:0001|1753|1900|1970)[./-]0?1[./-]0?[01]|0?[01][./-]0?[01][./-](?:0001|1753|1900|1970)|)"
        R"((?:1899|9999)[./-]12[./-]3[01]|(?:3[01][./-]12|12[./-]3[01])[./-](?:1899|9999)))"
        R"((?:[ T][0-9]{1,2}:[0-9:.]+(?: ?[AP]M|Z|[+-][0-9:]+)?)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return (plain.size() >= 6 || plain.contains(u' ')) && plain.contains(placeholder);
}

bool isInvisible(QChar c) {
    return c.category() == QChar::Other_Format || (c.category() == QChar::Other_Control && !c.isSpace());
}

} // namespace

Conventions conventionsOf(const QLocale& locale) {
    const QString format = locale.dateFormat(QLocale::ShortFormat);
    const qsizetype day = format.indexOf(u'd');
    DateOrder order = day < format.indexOf(u'M') ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (format.indexOf(u'y') < day)
        order = DateOrder::YearFirst;
    return {locale.decimalPoint() == u',' ? DecimalMark::Comma : DecimalMark::Point, order, QDate::currentDate()};
}

double hoursOf(double amount, DurationUnit unit) {
    return unit == DurationUnit::Hours ? amount : amount / (unit == DurationUnit::Minutes ? 60 : 3600);
}

QString plainCharacters(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c > u' ' && c <= u'~'; }))
        return text;
    QString plain = text.normalized(QString::NormalizationForm_KC);
    plain.removeIf(isInvisible);
    for (QChar& c : plain) {
        if (c == u'−' || c.category() == QChar::Punctuation_Dash)
            c = u'-';
        else if (c == u'’' || c == u'‘')
            c = u'\'';
        else if (c == u'。')
            c = u'.';
    }
    return plain.simplified();
}

bool meansNothing(const QString& text) {
    if (text.size() > kLongestNumber)
        return false;
    const QString plain = plainCharacters(text);
    return std::ranges::all_of(plain, [](QChar c) { return c == u'-' || c == u'/' || c == u'ー' || c == u'─'; }) ||
           isPlaceholderDate(plain);
}

Reading<double> readNumber(const QString& text, const Conventions& conventions) {
    return readPlainNumber(plainCharacters(text), conventions);
}

Reading<double> readHours(const QString& text, const Conventions& conventions) {
    static const QRegularExpression clock(R"(^([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?$)");
    QString plain = plainCharacters(text);
    if (plain.size() > kLongestNumber)
        return {};
    DurationUnit unit = conventions.unit;
    Reading<double> number = readPlainNumber(plain, conventions);
    if (!number.value && !number.ambiguous) {
        if (const std::optional<double> hours = hoursInParts(plain))
            return {hours};
        unit = takeDurationUnit(plain).value_or(unit);
        if (const QRegularExpressionMatch match = clock.match(plain); match.hasMatch()) {
            const double amount =
                match.captured(1).toDouble() + match.captured(2).toDouble() / 60 + match.captured(3).toDouble() / 3600;
            return {unit == DurationUnit::Hours || match.hasCaptured(3) ? amount : amount / 60};
        }
        number = readPlainNumber(plain, conventions);
    }
    if (number.value)
        number.value = hoursOf(*number.value, unit);
    return number;
}

Reading<double> readFactor(const QString& text, const Conventions& conventions) {
    const QString plain = plainCharacters(text);
    for (const auto& [word, factor] : {std::pair(u"true", 1.0), {u"false", 0.0}, {u"wahr", 1.0}, {u"falsch", 0.0}}) {
        if (plain.compare(QStringView(word), Qt::CaseInsensitive) == 0)
            return {factor};
    }
    if (!plain.endsWith(u'%'))
        return readPlainNumber(plain, conventions);
    Reading<double> percent = readPlainNumber(plain.chopped(1).trimmed(), conventions);
    if (percent.value)
        *percent.value /= 100;
    return percent;
}

Reading<double> readPieces(const QString& text, const Conventions& conventions) {
    static const QRegularExpression unit =
        anyCase(R"( ?(?:(?:pieces?|pcs?|ea|stück|stk|st|pz|uds?|szt|kpl|шт|[件个個根本枚块개])\.?)?(?: ?/ ?)" +
                hourUnits() + ")?$");
    QString plain = plainCharacters(text);
    if (plain.size() > kLongestNumber)
        return {};
    if (!plain.isEmpty() && !plain.back().isDigit())
        plain.remove(unit);
    return readPlainNumber(plain, conventions);
}

DecimalMark decimalMarkShownBy(const QString& text) {
    static const QRegularExpression unit(R"( ?[\p{L}%][\p{L}/. ]*$)");
    if (text.size() > kLongestNumber)
        return DecimalMark::Unknown;
    if (simpleNumber(text))
        return text.contains(u'.') && !text.endsWith(u'.') ? DecimalMark::Point : DecimalMark::Unknown;
    const QString plain = plainCharacters(text).remove(unit);
    if (!plain.contains(u'.') && !plain.contains(u','))
        return DecimalMark::Unknown;
    const bool point = numberWithMark(plain, u'.').has_value();
    const bool comma = numberWithMark(plain, u',').has_value();
    if (point == comma)
        return DecimalMark::Unknown;
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace panelplan
