#include "core/importing/actuals_row.h"

#include "core/base/wall_time.h"
#include "core/importing/actuals_shift_day.h"

#include <QRegularExpression>

namespace panelplan {
namespace {

QDateTime atMinuteOf(QDate day, int minute) {
    return wallTime(day).addSecs(60LL * minute);
}

} // namespace

QString ActualsRow::place() const {
    return tr("%1, row %2").arg(m_sheet.place, QString::number(m_row.number));
}

QList<ActualsColumn> ActualsRow::filled(ActualsRole role) const {
    QList<ActualsColumn> columns;
    for (const ActualsColumn& column : m_sheet.header.columns) {
        const auto saysTheSame = [&](const ActualsColumn& other) { return textOf(other) == textOf(column); };
        if (column.role == role && !isBlankActual(m_row.at(column.index)) && std::ranges::none_of(columns, saysTheSame))
            columns << column;
    }
    return columns;
}

ActualsColumn ActualsRow::column(ActualsRole role) const {
    const QList<ActualsColumn> columns = filled(role);
    if (columns.size() > 1 && role != ActualsRole::Block)
        refuseTwins(columns[0], columns[1]);
    const auto first = std::ranges::find(m_sheet.header.columns, role, &ActualsColumn::role);
    return columns.value(0, first == m_sheet.header.columns.end() ? ActualsColumn{.index = -1} : *first);
}

QString ActualsRow::id(ActualsRole role, const ActualsIds& ids, const QString& unknown) const {
    QString found =
        role == ActualsRole::Block ? blockNamedIn(m_row, m_sheet.header.blockColumns, ids) : ids.find(cell(role).text);
    if (found.isEmpty())
        refuse(role, has(role) ? unknown : tr("This cell must be filled."));
    return found;
}

bool ActualsRow::isTicked(ActualsRole role) const {
    const QString word = matchKey(cell(role).text);
    if (!has(role) || isAmongWords(kNoWords, word))
        return false;
    if (!isAmongWords(kYesWords, word))
        refuse(role, tr("Write yes, or leave the cell empty."));
    return true;
}

std::optional<double> ActualsRow::amount(ActualsRole role, DurationUnit unit) const {
    return has(role) ? std::optional(amountIn(column(role), unit)) : std::nullopt;
}

double ActualsRow::amountIn(const ActualsColumn& column, DurationUnit unit) const {
    Conventions conventions = m_sheet.conventions;
    conventions.unit = column.unit.value_or(unit);
    const Cell& source = m_row.at(column.index);
    const Reading<double> reading =
        column.role == ActualsRole::Counted ? readPieces(source, conventions) : readHours(source, conventions);
    if (reading.ambiguous)
        refuse(column, tr("The mark could be for decimals or for thousands. Write 1234, or 1.2340."));
    if (!reading.value || *reading.value < 0 || *reading.value > toHours(kMaxHorizonMinutes))
        refuse(column, tr("This is not a usable number from 0 up."));
    return *reading.value;
}

bool ActualsRow::hasTimeOfDay(ActualsRole role) const {
    return std::ranges::any_of(filled(role), [this](const ActualsColumn& column) {
        const std::optional<DateValue> date = dateIn(column);
        return !date || date->hasTime;
    });
}

std::optional<Moment> ActualsRow::moment(ActualsRole role, const std::optional<Moment>& start) const {
    const QList<ActualsColumn> columns = filled(role);
    if (columns.size() > 2)
        refuseTwins(columns[0], columns[2]);
    if (columns.size() != 1)
        return columns.isEmpty() ? std::nullopt : joinedMoment(columns[0], columns[1]);
    const ActualsColumn& source = columns.first();
    if (const std::optional<DateValue> date = dateIn(source)) {
        if (!date->hasTime && role != ActualsRole::LateUntil)
            refuse(source, tr("The time of day is missing."));
        return wallTimeText(localTime(date->time, source));
    }
    const QDate day = role == ActualsRole::Date ? QDate() : dayOfRow();
    const QString* startText = start ? std::get_if<QString>(&*start) : nullptr;
    const QDateTime earliest = startText ? parseWallTime(*startText) : QDateTime();
    if (day.isValid() && m_sheet.header.hasShiftDates)
        return wallTimeText(localTime(timeOnShift(source, day, earliest), source));
    const bool hasDateColumn = std::ranges::count(m_sheet.header.columns, role, &ActualsColumn::role) > 1;
    const std::optional<int> clock = m_sheet.calendar ? clockIn(source, day.isValid() || hasDateColumn) : std::nullopt;
    if (!clock)
        return workingHoursIn(source);
    // Midnight beside no date, or day 0 of a workbook, is how systems write none.
    const bool isDayZero = m_row.at(source.index).kind == Cell::Kind::Duration && !day.isValid();
    if ((hasDateColumn || isDayZero) && *clock % (24 * 60) == 0)
        return std::nullopt;
    if (!day.isValid() && !earliest.isValid())
        refuse(source, tr("Give a date and time such as 2027-03-22 07:30, or working hours."));
    QDateTime time = localTime(atMinuteOf(earliest.isValid() ? earliest.date().addDays(-1) : day, *clock), source);
    while (earliest.isValid() && (time < earliest || time.date() < day))
        time = time.addDays(std::max<qint64>(1, time.date().daysTo(day)));
    return wallTimeText(time);
}

/// Under a shift's date, 8, 830 and 8.30 are times of day and never working hours.
QDateTime ActualsRow::timeOnShift(const ActualsColumn& column, QDate day, const QDateTime& earliest) const {
    static const QRegularExpression digits(R"(^([0-9]{1,2}?)(?:[., ;]?([0-5][0-9]))?$)");
    const QRegularExpressionMatch match = digits.match(plainCharacters(textOf(column)));
    const bool isHour = match.hasMatch() && match.captured(1).toInt() <= 24;
    const std::optional<int> clock =
        isHour ? std::optional(60 * match.captured(1).toInt() + match.captured(2).toInt()) : clockIn(column, true);
    if (!clock)
        refuse(column, tr("Give a time of day such as 07:30, or a date and time such as 2027-03-22 07:30."));
    const ShiftDay shifts(day, *m_sheet.calendar);
    if (earliest.isValid())
        return shifts.timeBehind(earliest, *clock);
    const Reading<DateValue> planned = readDate(m_row.at(m_sheet.header.plannedStart).text, m_sheet.conventions);
    return shifts.timeAt(*clock, planned.value.value_or(DateValue()).time);
}

QDateTime ActualsRow::closeOfShift(const QDateTime& start) const {
    const QDate day = m_sheet.header.hasShiftDates ? dayOfRow() : QDate();
    if (!day.isValid())
        return {};
    const WorkCalendar& calendar = *m_sheet.calendar;
    const QDate begun = start.isValid() ? calendar.dayOf(calendar.workingMinutes(start)) : day;
    return ShiftDay(std::max(day, begun), calendar).closes();
}

/// A date in one column and the time of day in another.
std::optional<Moment> ActualsRow::joinedMoment(const ActualsColumn& first, const ActualsColumn& second) const {
    for (const auto& [ofDate, ofClock] : {std::pair(first, second), {second, first}}) {
        const std::optional<int> clock = clockIn(ofClock, true);
        const std::optional<DateValue> date = clock ? dateIn(ofDate) : std::nullopt;
        if (clock && date)
            return wallTimeText(localTime(atMinuteOf(date->time.date(), *clock), ofClock));
    }
    refuseTwins(first, second);
}

std::optional<int> ActualsRow::clockIn(const ActualsColumn& column, bool besideADate) const {
    static const QRegularExpression withoutColon(R"(^([01][0-9]|2[0-4])\.?([0-5][0-9])(?:[0-5][0-9])?$)");
    QString text = plainCharacters(textOf(column));
    // 8 h 30 is a time from the plan's start, and 0830 alone a number of hours.
    if (!besideADate && text.contains(u'h', Qt::CaseInsensitive) && !text.contains(u':'))
        return std::nullopt;
    return readTimeOfDay(besideADate ? text.replace(withoutColon, R"(\1:\2)") : text);
}

QDate ActualsRow::dayOfRow() const {
    for (const ActualsColumn& column : m_sheet.calendar ? filled(ActualsRole::Date) : QList<ActualsColumn>()) {
        if (const std::optional<DateValue> date = dateIn(column))
            return date->time.date();
    }
    return {};
}

std::optional<DateValue> ActualsRow::dateIn(const ActualsColumn& column) const {
    const QString& text = textOf(column);
    const Conventions& conventions = m_sheet.conventions;
    const std::optional<WorkCalendar>& calendar = m_sheet.calendar;
    // 20270322 is a date, but 22.3 is a number of hours.
    if (const double number = readNumber(text, conventions).value.value_or(kMaxHorizonMinutes);
        number < toHours(kMaxHorizonMinutes)) {
        // A date that has lost its format is a count of days, such as 46447.5: far too many hours to have passed.
        const QDateTime time = calendar ? timeOfSerial(number) : QDateTime();
        const bool isDate = time.isValid() && time.date() >= calendar->startTime(0).date() &&
                            nearestMinute(number) > minutesOf(m_sheet.now, calendar);
        return isDate ? std::optional(DateValue{time, true}) : std::nullopt;
    }
    const Reading<DateValue> date = readDate(text, conventions);
    if (!date.value && !date.ambiguous)
        return std::nullopt;
    if (!calendar)
        refuse(column, tr("Dates need a calendar. Add one to the project, or give working hours."));
    if (date.value)
        return date.value;
    // Of 03/04 and 04/03, the one that lies between the plan's start and today, if only one does.
    QList<DateValue> readings;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
        const auto reading = readDate(text, {.dateOrder = order, .nearDate = conventions.nearDate}).value;
        if (reading && reading->time.date().addDays(1) >= calendar->startTime(0).date() &&
            reading->time.date() <= conventions.nearDate)
            readings << *reading;
    }
    if (readings.size() != 1)
        refuse(column, tr("Day and month could be either way round. Write it as in 2027-03-22 07:30."));
    return readings.first();
}

Moment ActualsRow::workingHoursIn(const ActualsColumn& column) const {
    if (!m_sheet.calendar)
        return amountIn(column, DurationUnit::Hours);
    if (textOf(column).contains(u':') || !readHours(m_row.at(column.index), m_sheet.conventions).value)
        refuse(column, tr("Give a date and time such as 2027-03-22 07:30, or working hours."));
    const double hours = amountIn(column, DurationUnit::Hours);
    const QDate day = column.role == ActualsRole::Date ? QDate() : dayOfRow();
    const Minutes minute = nearestMinute(hours);
    if (day.isValid() && day != m_sheet.calendar->startTime(minute).date() &&
        day != m_sheet.calendar->endTime(minute).date()) {
        m_result.warnings.append(
            {tr("The numbers in the column \"%1\" were read as working hours from the plan's start, which "
                "do not fall on their rows' dates. Write a time of day as in 07:30.")
                 .arg(column.header),
             ActualsDoubt::Remedy::None, column.index});
    }
    return hours;
}

QDateTime ActualsRow::localTime(const QDateTime& time, const ActualsColumn& column) const {
    const std::optional<int> offset = zoneOffsetOf(textOf(column));
    if (!offset && !column.isUtc)
        return time;
    const QDateTime local = time.addSecs(-60LL * offset.value_or(0)).toLocalTime();
    m_result.notes
        << tr("Times with a zone were turned into this computer's, UTC%1.")
               .arg(local.toOffsetFromUtc(local.offsetFromUtc()).toString(Qt::ISODate).mid(19).replace(u'Z', "+00:00"));
    return wallTime(local.date(), local.time());
}

void ActualsRow::refuse(const ActualsColumn& column, const QString& reason) const {
    constexpr qsizetype kLongestQuote = 100;
    // Any other column may have been taken for what it is not.
    const bool isOfIds = column.role == ActualsRole::Block || column.role == ActualsRole::Station;
    throw ActualsError(
        {tr("%1, column \"%2\", \"%3\": %4").arg(place(), column.header, textOf(column).left(kLongestQuote), reason),
         isOfIds ? ActualsDoubt::Remedy::None : ActualsDoubt::Remedy::Column, column.index});
}

void ActualsRow::refuseTwins(const ActualsColumn& first, const ActualsColumn& second) const {
    throw ActualsError({tr("%1: the columns \"%2\" and \"%3\" mean the same. Keep one of them.")
                            .arg(place(), first.header, second.header),
                        ActualsDoubt::Remedy::Column, second.index});
}

} // namespace panelplan
