#include "core/formats/sheets/xlsx_numbers.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace panelplan {
namespace {

/// Spreadsheets show 15 digits, which also hides the noise of their formulas.
QString shownNumber(double value) {
    // Several times faster than QString::number, which counts on a sheet of millions of cells.
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0, std::chars_format::general, 15);
    return QString::fromLatin1(digits.data(), written.ptr - digits.data());
}

Cell durationCell(double days) {
    const qint64 seconds = std::llround(days * 86'400);
    const auto twoDigits = [](qint64 number) { return QString::number(number).rightJustified(2, u'0'); };
    QString text = QString::number(seconds / 3600) + u':' + twoDigits(seconds / 60 % 60);
    if (seconds % 60 != 0)
        text += u':' + twoDigits(seconds % 60);
    return {text, Cell::Kind::Duration, static_cast<double>(seconds) / 3600};
}

/// What the literal text around a plain number makes of it.
NumberFormat labelledFormat(const QString& code) {
    static const QRegularExpression shape(R"(^((?:"[^"]*"|\\.|[ -])*)([0#?][0#?.,]*|General)((?:"[^"]*"|\\.|[ -])*)$)");
    static const QRegularExpression spacing(R"(_.|\[[^\]]*\])");
    static const QRegularExpression quoting(R"(["\\])");
    // Not m, s or t, which may be metres, starboard and tonnes.
    static const QRegularExpression durationUnit(
        R"(^(?:h|hrs?|hours?|std|小时|小時|時間|시간|mins?|minutes?|minuten|分钟|分鐘|分|분|secs?|sek|秒|초)\.?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression codePrefix("^[A-Za-z][A-Za-z0-9]*-?$");
    const QRegularExpressionMatch match = shape.match(code.section(u';', 0, 0).remove(spacing));
    const QString prefix = match.captured(1).remove(quoting);
    const QString digits = match.captured(2);
    const QString suffix = match.captured(3).remove(quoting);
    if (suffix.trimmed().contains(durationUnit))
        return {.unit = suffix.trimmed()};
    if (digits.isEmpty() || digits.count(u'0') != digits.size() || (digits.size() == 1 && !prefix.contains(codePrefix)))
        return {};
    return {.digits = static_cast<int>(digits.size()), .prefix = prefix, .suffix = suffix};
}

} // namespace

NumberFormat builtInNumberFormat(int id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (within(9, 10))
        return {Cell::Kind::Percent};
    // 27 to 36 and 50 to 58 are those of the East Asian versions. Some are times in Chinese and dates in Japanese and
    // Korean, which the size of the number tells apart.
    if (within(18, 21) || within(32, 35) || within(45, 47) || within(52, 53) || within(55, 56))
        return {Cell::Kind::Duration};
    if (within(14, 22) || within(27, 36) || within(50, 58))
        return {Cell::Kind::Date, id == 22};
    return {};
}

NumberFormat numberFormatOf(const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|standard|am/pm)");
    const QString bare = code.left(255).toLower().remove(literal).section(u';', 0, 0);
    const bool showsTime = bare.contains(u'h') || bare.contains(u's') || bare.contains(u'[');
    if (bare.contains(u'y') || bare.contains(u'd') || (bare.contains(u'm') && !showsTime))
        return {Cell::Kind::Date, showsTime};
    if (showsTime)
        return {Cell::Kind::Duration};
    if (bare.contains(u'%'))
        return {Cell::Kind::Percent};
    return labelledFormat(code.left(255));
}

Cell numberCell(double value, const NumberFormat& format, bool countsFrom1904) {
    constexpr double kDaysTo1904 = 1462;
    constexpr double kDaysOfThirtyYears = 11'000;
    if (format.kind == Cell::Kind::Percent)
        return {shownNumber(value * 100) + u'%', Cell::Kind::Percent, shownNumber(value).toDouble()};
    const bool isTime = format.kind == Cell::Kind::Date || format.kind == Cell::Kind::Duration;
    // Typing 26:30 can leave a date's format on a cell, and a date can be shown as its time alone.
    const bool isShort =
        format.kind == Cell::Kind::Duration ? value < kDaysOfThirtyYears : format.showsTime && value < 60;
    if (isTime && value >= 0 && isShort)
        return durationCell(value);
    if (isTime) {
        if (const QDateTime time = timeOfSerial(value + (countsFrom1904 ? kDaysTo1904 : 0)); time.isValid())
            return dateCell(time, format.showsTime);
    }
    const QString text = shownNumber(value);
    if (!format.unit.isEmpty()) {
        if (const auto hours = readHours(text + u' ' + format.unit, {DecimalMark::Point}).value)
            return {text + u' ' + format.unit, Cell::Kind::Duration, *hours};
    }
    if (value < 0 || value != std::floor(value))
        return {text, Cell::Kind::Number, text.toDouble()};
    const QString padded = text.rightJustified(format.digits, u'0');
    if (const QString code = tidyText(format.prefix + padded + format.suffix); code != padded)
        return {code};
    return {padded, Cell::Kind::Number, text.toDouble()};
}

Cell isoCell(const QString& value, const NumberFormat& format) {
    static const QRegularExpression timeAlone(
        R"(^(?:1899-12-3[01])?T?([0-9]{2}):([0-9]{2}):([0-9]{2}(?:\.[0-9]+)?)Z?$)");
    if (const QRegularExpressionMatch match = timeAlone.match(value); match.hasMatch()) {
        return durationCell(
            (match.captured(1).toDouble() + match.captured(2).toDouble() / 60 + match.captured(3).toDouble() / 3600) /
            24);
    }
    if (const std::optional<double> hours = readHours(value).value; hours && value.startsWith(u'P') && *hours < 1e9)
        return durationCell(*hours / 24);
    const std::optional<DateValue> date = readDate(value).value;
    if (date && format.kind == Cell::Kind::Duration)
        return numberCell(serialOfTime(date->time), format, false);
    return date ? dateCell(date->time, format.showsTime) : Cell{tidyText(value)};
}

Cell dateCell(const QDateTime& time, bool showsTime) {
    const bool withTime = showsTime || time.time() != QTime(0, 0);
    return {time.toString(withTime ? u"yyyy-MM-dd HH:mm" : u"yyyy-MM-dd"), Cell::Kind::Date};
}

} // namespace panelplan
