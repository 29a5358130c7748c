#include "core/base/wall_time.h"
#include "core/formats/sheets/cell_values.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace panelplan {
namespace {

constexpr qsizetype kLongestDate = 80;
constexpr int kMinutesADay = 24 * 60;

QDateTime serialZero() {
    return wallTime(QDate(1899, 12, 30));
}

/// The months from 1 by name, and 0 for weekdays and the other words that a date may hold.
QHash<QString, int> makeDateWords() {
    QHash<QString, int> words{{"sept", 9}, {"mrz", 3}, {"mär", 3}};
    const auto add = [&words](const QString& name, int month) {
        const QString word = name.toCaseFolded().remove(u'.');
        if (!words.contains(word))
            words.insert(word, month);
    };
    const QStringList languages{"en", "de", "fr", "es", "it", "pt", "nl", "nb",
                                "da", "sv", "fi", "pl", "ro", "tr", "ru"};
    for (const QString& language : languages) {
        const QLocale locale(language);
        for (int month = 1; month <= 12; ++month) {
            add(locale.monthName(month, QLocale::LongFormat), month);
            add(locale.monthName(month, QLocale::ShortFormat), month);
        }
    }
    for (const QString& language : languages + QStringList{"zh_CN", "zh_TW", "ja", "ko"}) {
        const QLocale locale(language);
        for (int day = 1; day <= 7; ++day) {
            add(locale.dayName(day, QLocale::LongFormat), 0);
            add(locale.dayName(day, QLocale::ShortFormat), 0);
        }
    }
    for (const QString& filler : QString("t st nd rd th er of at de um uhr à le г r 年 년").split(u' '))
        add(filler, 0);
    return words;
}

/// A date's text taken apart.
struct DateFields {
    QStringList numbers;
    int namedMonth = 0;
    bool dotted = false;
    bool eastAsian = false;
    std::optional<int> minuteOfDay;
};

/// In lower case, and with a colon in the time of 20270322T073000.
QString foldedDateText(const QString& text) {
    static const QRegularExpression compactTime(R"(^(20[0-9]{6})[t ]?([0-9]{2})([0-9]{2})(?:[0-9]{2})?(?![0-9]))");
    return plainCharacters(text).toCaseFolded().replace(compactTime, R"(\1 \2:\3)");
}

/// Removes the zone behind a time in lower case, and gives its minutes ahead of UTC.
std::optional<int> takeZone(QString& text) {
    static const QRegularExpression zone(
        R"(:[0-9]{2}(?:[.,][0-9]+)?(?: ?[ap]m)?( ?\(?(?:(z|utc|gmt|kst|jst|cet|cest|mez|mesz)|)"
        R"((?:utc|gmt)? ?([+-])(0?[0-9]|1[0-4])(?::?([0-5][0-9]))?)\)?)$)");
    static const QHash<QString, int> hoursByName{{"kst", 9}, {"jst", 9},  {"cet", 1},
                                                 {"mez", 1}, {"cest", 2}, {"mesz", 2}};
    const QRegularExpressionMatch match = zone.match(text);
    if (!match.hasMatch())
        return {};
    const int minutes =
        60 * (hoursByName.value(match.captured(2)) + match.captured(4).toInt()) + match.captured(5).toInt();
    text.truncate(match.capturedStart(1));
    return match.captured(3) == u'-' ? -minutes : minutes;
}

/// Moves the time of day from the text into the fields. False if it is no time.
bool takeTime(QString& text, DateFields& fields) {
    static const QRegularExpression time(
        R"((上午|下午|午前|午後|오전|오후)? ?(?<![0-9])([0-9]{1,2})(?:(?:[:h]|[时時点點시] ?)([0-9]{1,2})[分분]?|[时時点點시]|(?= ?[ap]\.?m\b)))"
        R"((?::([0-9]{2})(?:[.,][0-9]+)?)? ?(?:([ap])\.? ?m\b\.?)?)");
    static const QRegularExpression dottedTime(R"((?<=[0-9]{4} )([0-9]{1,2})\.([0-9]{2})$)");
    takeZone(text);
    const QRegularExpressionMatch match = time.match(text.replace(dottedTime, "\\1:\\2"));
    if (!match.hasMatch())
        return true;
    int hour = match.captured(2).toInt();
    const int minute = match.captured(3).toInt();
    const QString half = match.captured(1) + match.captured(5);
    if (!half.isEmpty() && hour <= 12)
        hour = hour % 12 + (QStringList{"p", "下午", "午後", "오후"}.contains(half) ? 12 : 0);
    if (minute > 59 || hour * 60 + minute > kMinutesADay)
        return false;
    fields.minuteOfDay = hour * 60 + minute + (match.captured(4).toInt() >= 30 ? 1 : 0);
    text.replace(match.capturedStart(), match.capturedLength(), u' ');
    return true;
}

std::optional<DateFields> fieldsOf(const QString& original) {
    static const QHash<QString, int> words = makeDateWords();
    static const QRegularExpression token(R"([0-9]+|\p{L}+|[^ ./,()'-])");
    static const QRegularExpression eastAsianUnit(R"((?<=[0-9]) ?[年月日号號년월일])");
    static const QRegularExpression compact(R"(^(20[0-9]{2})([0-9]{2})([0-9]{2})(?![0-9]))");
    if (original.size() > kLongestDate)
        return {};
    QString text = foldedDateText(original);
    DateFields fields;
    if (!takeTime(text, fields))
        return {};
    fields.eastAsian = text.contains(eastAsianUnit);
    fields.dotted = text.contains(u'.');
    text.replace(eastAsianUnit, " ").replace(compact, R"(\1-\2-\3)");
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString word = match.captured();
        if (word.front().isDigit())
            fields.numbers.append(word);
        else if (!words.contains(word))
            return {};
        else if (words[word] > 0)
            fields.namedMonth = words[word]; // The last wins: "mar" is also Tuesday in Spanish.
    }
    return fields;
}

QDate dateOf(const QString& year, int month, const QString& day) {
    if (day.size() > 2 || (year.size() != 2 && year.size() != 4))
        return {};
    const int fullYear = year.toInt() + (year.size() == 2 ? 2000 : 0);
    return fullYear < 1900 ? QDate() : QDate(fullYear, month, day.toInt());
}

QDate dateNear(QDate reference, int month, const QString& day) {
    QDate best;
    for (int year = reference.year() - 1; reference.isValid() && year <= reference.year() + 1; ++year) {
        const QDate date(year, month, day.toInt());
        if (date.isValid() && (!best.isValid() || std::abs(date.daysTo(reference)) < std::abs(best.daysTo(reference))))
            best = date;
    }
    return best;
}

QDate dateInOrder(const DateFields& fields, DateOrder order, QDate reference) {
    const QStringList& n = fields.numbers;
    if (fields.namedMonth > 0) {
        if (n.size() == 1)
            return dateNear(reference, fields.namedMonth, n[0]);
        if (n.size() != 2)
            return {};
        return n[0].size() == 4 ? dateOf(n[0], fields.namedMonth, n[1]) : dateOf(n[1], fields.namedMonth, n[0]);
    }
    const int day = order == DateOrder::DayFirst ? 0 : 1;
    if (n.size() == 2)
        return dateNear(reference, n[1 - day].toInt(), n[day]);
    if (n.size() != 3)
        return {};
    return order == DateOrder::YearFirst ? dateOf(n[0], n[1].toInt(), n[2]) : dateOf(n[2], n[1 - day].toInt(), n[day]);
}

Reading<QDate> chooseDate(const DateFields& fields, const Conventions& conventions) {
    const auto inOrder = [&](DateOrder order) { return dateInOrder(fields, order, conventions.nearDate); };
    // Where dots are the custom, nobody puts the month first.
    const bool dayByCustom = fields.dotted && conventions.dateOrder != DateOrder::YearFirst;
    DateOrder order = dayByCustom ? DateOrder::DayFirst : conventions.dateOrder;
    if (fields.eastAsian)
        order = DateOrder::YearFirst;
    if (order != DateOrder::Unknown && inOrder(order).isValid())
        return {inOrder(order)};
    const QDate dayFirst = inOrder(DateOrder::DayFirst);
    const QDate monthFirst = inOrder(DateOrder::MonthFirst);
    if (dayFirst.isValid() && monthFirst.isValid() && dayFirst != monthFirst && !fields.dotted)
        return {.ambiguous = true};
    if (dayFirst.isValid() || monthFirst.isValid())
        return {dayFirst.isValid() ? dayFirst : monthFirst};
    if (fields.numbers.value(0).size() == 4 && inOrder(DateOrder::YearFirst).isValid())
        return {inOrder(DateOrder::YearFirst)};
    return {};
}

} // namespace

Reading<DateValue> readDate(const QString& text, const Conventions& conventions) {
    const std::optional<DateFields> fields = fieldsOf(text);
    if (!fields)
        return {};
    const Reading<QDate> date = chooseDate(*fields, conventions);
    if (!date.value)
        return {.ambiguous = date.ambiguous};
    const QDateTime midnight = wallTime(*date.value);
    return {DateValue{midnight.addSecs(60LL * fields->minuteOfDay.value_or(0)), fields->minuteOfDay.has_value()}};
}

std::optional<int> readTimeOfDay(const QString& text) {
    const std::optional<DateFields> fields = fieldsOf(text);
    return fields && fields->numbers.isEmpty() && fields->namedMonth == 0 ? fields->minuteOfDay : std::nullopt;
}

std::optional<int> zoneOffsetOf(const QString& text) {
    QString plain = foldedDateText(text.left(kLongestDate));
    return takeZone(plain);
}

DateOrder dateOrderShownBy(const QString& text) {
    const std::optional<DateFields> fields = fieldsOf(text);
    if (!fields || fields->namedMonth > 0 || fields->eastAsian || (fields->dotted && fields->numbers.size() < 3))
        return DateOrder::Unknown;
    const QDate inLeapYear(2028, 7, 1);
    const bool dayFirst = dateInOrder(*fields, DateOrder::DayFirst, inLeapYear).isValid();
    const bool monthFirst = dateInOrder(*fields, DateOrder::MonthFirst, inLeapYear).isValid();
    if (dayFirst == monthFirst)
        return DateOrder::Unknown;
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

QDateTime timeOfSerial(double days) {
    constexpr double kYear10000 = 2'958'465;
    if (!std::isfinite(days) || days < 0 || days >= kYear10000)
        return {};
    return serialZero().addSecs(60 * std::llround(days * kMinutesADay));
}

double serialOfTime(const QDateTime& time) {
    return static_cast<double>(serialZero().secsTo(time)) / (60.0 * kMinutesADay);
}

} // namespace panelplan
