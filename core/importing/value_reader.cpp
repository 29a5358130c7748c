#include "core/importing/value_reader.h"

#include "core/importing/column_facts.h"
#include "core/importing/vocabulary.h"
#include "core/project/work_calendar.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

using Level = ImportNote::Level;
using Remedy = ImportNote::Remedy;

/// As far as the 15 digits of a spreadsheet can tell.
bool isSame(double one, double other) {
    return std::abs(one - other) <= 1e-14 * std::abs(other);
}

Reading<double> readByRole(const Cell& cell, ColumnRole role, const Conventions& conventions) {
    if (role == ColumnRole::Hours)
        return readHours(cell, conventions);
    if (role != ColumnRole::Efficiency)
        return readPieces(cell, conventions);
    // Skills tables often just tick what a team can do.
    if (cell.text.size() == 1 && QStringView(u"✓✔√○〇●◎").contains(cell.text.front()))
        return {1.0};
    if (cell.text == u'×' || cell.text == u'✗')
        return {0.0};
    return readFactor(cell, conventions);
}

QString numberText(double value) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(value, 'g', 12);
}

} // namespace

ValueReader::ValueReader(const SourceSheet& sheet, const Conventions& conventions, SheetNotes notes)
    : m_sheet(sheet), m_conventions(conventions), m_notes(std::move(notes)) {
    for (const TableColumn& column : sheet.layout.columns) {
        if (!markedAttribute(column.header).isEmpty())
            m_marked.insert(column.index);
    }
    if (const TableColumn* due = columnWith(sheet.layout, ColumnRole::Due)) {
        m_dueAtMidnight = std::ranges::all_of(sheet.layout.rows, [&](const SheetRow& row) {
            const std::optional<DateValue> date = readDate(row.at(due->index).text, conventions).value;
            return !date || meansNothing(row.at(due->index).text) || date->time.time() == QTime(0, 0);
        });
    }
}

QString ValueReader::text(const Cell& cell, const QString& present) {
    return cell.text == tidyText(present) ? present : cell.text;
}

std::optional<double> ValueReader::number(const SheetRow& row, const TableColumn& column,
                                          std::optional<double> present) {
    const Cell& cell = row.at(column.index);
    if (meansNothing(cell.text))
        return {};
    const ColumnRole role = column.use.role;
    const ColumnUnit ofRow = column.unitColumn < 0 ? ColumnUnit() : unitInCell(row.at(column.unitColumn));
    if (ofRow.of == Unit::Days) {
        m_notes.onCell(Level::Error, row.number, column, tr("Work must be given in hours or minutes."));
        return present;
    }
    const DurationUnit unit = ofRow.duration().value_or(column.unit);
    const Reading<double> plain = readByRole(cell, role, {.unit = unit});
    const Reading<double> reading =
        plain.ambiguous ? readByRole(cell, role, {.decimalMark = m_conventions.decimalMark, .unit = unit}) : plain;
    if (!reading.value) {
        refuse(row, column, reading.ambiguous,
               role == ColumnRole::Hours        ? tr("“%1” is not a number of hours.")
               : role == ColumnRole::Efficiency ? tr("“%1” is not an efficiency such as 1.2 or 120%.")
                                                : tr("“%1” is not a number."));
        return present;
    }
    noteMerging(row, column);
    if (present && isSame(*reading.value, *present))
        return present;
    if (*reading.value < 0) {
        refuse(row, column, false, tr("“%1” is negative."));
        return present;
    }
    if (plain.ambiguous)
        assume(Assumption::DecimalMark,
               tr("“%1” was read as %2.").arg(cell.text, numberText(*readByRole(cell, role, m_conventions).value)),
               Remedy::DecimalMark);
    return scaled(row, column, *reading.value);
}

double ValueReader::scaled(const SheetRow& row, const TableColumn& column, double value) {
    constexpr double kSurelyPercent = 20;
    const Cell& cell = row.at(column.index);
    const ColumnRole role = column.use.role;
    if (role == ColumnRole::Rate) {
        const ColumnUnit unit = unitOf(column);
        return value /
               hoursOf(1, ColumnUnit{unit.isRate() ? unit.per : unit.of}.duration().value_or(DurationUnit::Hours));
    }
    // A cell with a unit of its own says what it means.
    if (role != ColumnRole::Efficiency || value < kSurelyPercent || !readNumber(cell.text, {DecimalMark::Point}).value)
        return value;
    assume(Assumption::Percent, tr("Efficiencies such as “%1” were read as percentages.").arg(cell.text));
    return value / 100;
}

/// Hours that span several blocks or stations could also be meant for all of them together.
void ValueReader::noteMerging(const SheetRow& row, const TableColumn& column) {
    const Cell& cell = row.at(column.index);
    if (!cell.isMerged)
        return;
    const bool isAcross = column.use.role == ColumnRole::Hours && row.at(column.index - 1).text == cell.text;
    if (m_assumed.insert(isAcross ? Assumption::MergedAcross : Assumption::Merged).second)
        m_notes.onCell(isAcross ? Level::Warning : Level::Info, row.number, column,
                       tr("A merged cell counts in full for each of the cells that it spans."));
}

std::optional<AttributeValue> ValueReader::attribute(const SheetRow& row, const TableColumn& column,
                                                     const std::optional<AttributeValue>& present) {
    static const QRegularExpression quantity(
        R"(^-?(?:0|0?[.,][0-9]+|[1-9][0-9.,' ]{0,14}[0-9]|[1-9])(?:[eE][+-][0-9]+)?$)");
    static const QRegularExpression year("(?<![0-9])20[0-9]{2}(?![0-9])");
    const Cell& cell = row.at(column.index);
    const bool isMarked = m_marked.contains(column.index);
    const auto* presentText = present ? std::get_if<QString>(&*present) : nullptr;
    const auto* presentNumber = present ? std::get_if<double>(&*present) : nullptr;
    if (presentText && tidyText(*presentText) == cell.text)
        return present;
    if (isMarked ? cell.text.isEmpty() : meansNothing(cell.text))
        return {};
    const bool isTyped = !m_sheet.sheet.name.isEmpty() && isMarked;
    QString plain = plainCharacters(cell.text);
    if (const QString unit = plain.section(u' ', -1); unit != plain && unitNamed(unit).of == Unit::Other)
        plain = plain.section(u' ', 0, -2);
    Reading<double> number;
    if (cell.kind == Cell::Kind::Number && !(plain.size() > 1 && plain[0] == u'0' && plain[1].isDigit()))
        number = {cell.number};
    else if (cell.kind == Cell::Kind::Text && !isTyped && plain.contains(quantity))
        number = readNumber(plain, m_conventions);
    if (number.ambiguous && m_assumed.insert(Assumption::AttributeMark).second)
        m_notes.onCell(Level::Warning, row.number, column,
                       tr("“%1” was kept as text: its mark could set off decimals or thousands.").arg(cell.text),
                       Remedy::DecimalMark);
    if (number.value && (column.use.role != ColumnRole::Id ||
                         QString::number(*number.value, 'f', plain.endsWith(".0") ? 1 : 0) == plain))
        return presentNumber && isSame(*number.value, *presentNumber) ? *presentNumber : *number.value;
    if (!isMarked && column.use.role != ColumnRole::Id && plain.contains(year)) {
        if (const auto date = readDate(plain, {.dateOrder = m_conventions.dateOrder}).value)
            return date->time.toString(date->time.time() == QTime(0, 0) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm");
    }
    return cell.text;
}

std::optional<Moment> ValueReader::moment(const SheetRow& row, const TableColumn& column,
                                          const std::optional<Moment>& present) {
    constexpr double kYear2000 = 36'526;
    constexpr double kYear2100 = 73'051;
    const Cell& cell = row.at(column.index);
    if (meansNothing(cell.text) || isWordFor(Term::None, cell.text))
        return {};
    const Reading<double> hours = readHours(cell, m_conventions);
    const std::optional<double> inUnit =
        readHours(cell, {.decimalMark = m_conventions.decimalMark, .unit = column.unit}).value;
    const double* presentHours = present ? std::get_if<double>(&*present) : nullptr;
    if (hours.value && presentHours && isSame(*inUnit, *presentHours))
        return present;

    // Of all numbers only one such as 20270322 is a date.
    Reading<DateValue> date =
        hours.value && *hours.value < 2e7 ? Reading<DateValue>() : readDate(cell.text, m_conventions);
    if (hours.value && *hours.value >= kYear2000 && *hours.value < kYear2100 && !unitOf(column).duration() &&
        column.unit != DurationUnit::Seconds) {
        date.value = {timeOfSerial(*hours.value), *hours.value != std::floor(*hours.value)};
        assume(Assumption::Serial, tr("Numbers such as “%1” were read as a spreadsheet's dates.").arg(cell.text));
    }
    if (date.value) {
        const QString* presentDate = present ? std::get_if<QString>(&*present) : nullptr;
        if (presentDate && date.value->hasTime && parseWallTime(*presentDate) == date.value->time)
            return present;
        const Moment read = dateMoment(row, column, *date.value);
        return presentDate && parseWallTime(*presentDate) == parseWallTime(std::get<QString>(read)) ? *present : read;
    }
    if (hours.value && unitOf(column).of != Unit::Days)
        return *inUnit;
    if (date.ambiguous && !hours.ambiguous)
        m_notes.onCell(Level::Error, row.number, column,
                       tr("In “%1”, either the day or the month could come first.").arg(cell.text), Remedy::DateOrder);
    else
        refuse(row, column, hours.ambiguous, tr("“%1” is neither a date nor a number of working hours."));
    return present;
}

Moment ValueReader::dateMoment(const SheetRow& row, const TableColumn& column, DateValue date) {
    const QString& text = row.at(column.index).text;
    const QString day = date.time.date().toString(Qt::ISODate);
    if (!text.startsWith(day.left(4)) && !holdsNumber(row.at(column.index)))
        assume(Assumption::DateOrder, tr("The date “%1” was read as %2.").arg(text, day), Remedy::DateOrder);
    if (date.hasTime && m_dueAtMidnight && date.time.time() == QTime(0, 0) && column.use.role == ColumnRole::Due) {
        date.hasTime = false;
        assume(Assumption::Midnight, tr("Every due date carries the time 00:00, so they were read as whole days."));
    }
    if (!date.hasTime && column.use.role == ColumnRole::Due) {
        date.time = dueTimeOf(date);
        assume(Assumption::EndOfDay, tr("Due dates without a time mean the end of that day."));
    }
    return wallTimeText(date.time);
}

void ValueReader::refuse(const SheetRow& row, const TableColumn& column, bool ambiguous,
                         const QString& otherwise) const {
    const Cell& cell = row.at(column.index);
    QString message = otherwise;
    if (ambiguous)
        message = tr("“%1” is ambiguous: its mark could set off decimals or thousands.");
    else if (cell.kind == Cell::Kind::Error && cell.text.startsWith(u'='))
        message = tr("The formula “%1” has no result. Open the workbook in a spreadsheet program and save it again.");
    m_notes.onCell(Level::Error, row.number, column, message.arg(excerpt(cell.text)),
                   ambiguous ? Remedy::DecimalMark : Remedy::None);
}

void ValueReader::assume(Assumption assumption, const QString& text, Remedy remedy) {
    if (m_assumed.insert(assumption).second)
        m_notes.onSheet(Level::Info, text, remedy);
}

} // namespace panelplan
