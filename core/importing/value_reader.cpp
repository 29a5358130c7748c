#include "core/importing/value_reader.h"

#include "core/importing/vocabulary.h"
#include "core/project/work_calendar.h"

#include <QLocale>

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
    for (qsizetype index = 0; index < sheet.table.columns.size(); ++index)
        m_units[sheet.table.columns[index].index] = sheet.table.units[index];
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
    const Reading<double> plain = readByRole(cell, role, {});
    const Reading<double> reading = plain.ambiguous ? readByRole(cell, role, m_conventions) : plain;
    if (!reading.value) {
        refuse(row, column, reading.ambiguous,
               role == ColumnRole::Hours        ? tr("“%1” is not a number of hours.")
               : role == ColumnRole::Efficiency ? tr("“%1” is not an efficiency such as 1.2 or 120%.")
                                                : tr("“%1” is not a number."));
        return present;
    }
    if (present && isSame(*reading.value, *present))
        return present;
    if (*reading.value < 0) {
        refuse(row, column, false, tr("“%1” is negative."));
        return present;
    }
    if (plain.ambiguous)
        assume(Assumption::DecimalMark, tr("“%1” was read as %2.").arg(cell.text, numberText(*reading.value)),
               Remedy::DecimalMark);
    return scaled(row, column, *reading.value);
}

double ValueReader::scaled(const SheetRow& row, const TableColumn& column, double value) {
    constexpr double kSurelyPercent = 20;
    const Cell& cell = row.at(column.index);
    const ColumnRole role = column.use.role;
    const Unit unit = unitOf(column);
    const bool inMinutes = unit == Unit::InMinutes && (role == ColumnRole::Hours || role == ColumnRole::Rate);
    const bool inPercent = role == ColumnRole::Efficiency && value >= kSurelyPercent;
    // A cell with a unit of its own says what it means.
    if ((!inMinutes && !inPercent) || (role != ColumnRole::Rate && !readNumber(cell.text, {DecimalMark::Point}).value))
        return value;
    if (inPercent) {
        assume(Assumption::Percent, tr("Efficiencies such as “%1” were read as percentages.").arg(cell.text));
        return value / 100;
    }
    assume(Assumption::InMinutes, tr("Minutes were converted to hours."));
    return role == ColumnRole::Rate ? value * 60 : value / 60;
}

std::optional<Moment> ValueReader::moment(const SheetRow& row, const TableColumn& column,
                                          const std::optional<Moment>& present) {
    constexpr double kYear2000 = 36'526;
    constexpr double kYear2100 = 73'051;
    const Cell& cell = row.at(column.index);
    if (meansNothing(cell.text) || isWordFor(Term::None, cell.text))
        return {};
    const Reading<double> hours = readHours(cell, m_conventions);
    const double* presentHours = present ? std::get_if<double>(&*present) : nullptr;
    if (hours.value && presentHours && isSame(*hours.value, *presentHours))
        return present;

    // Of all numbers only one such as 20270322 is a date.
    Reading<DateValue> date =
        hours.value && *hours.value < 2e7 ? Reading<DateValue>() : readDate(cell.text, m_conventions);
    if (hours.value && *hours.value >= kYear2000 && *hours.value < kYear2100 && unitOf(column) != Unit::Hours) {
        date.value = {timeOfSerial(*hours.value), *hours.value != std::floor(*hours.value)};
        assume(Assumption::Serial, tr("Numbers such as “%1” were read as a spreadsheet's dates.").arg(cell.text));
    }
    if (date.value) {
        const Moment read = dateMoment(row, column, *date.value);
        const QString* presentDate = present ? std::get_if<QString>(&*present) : nullptr;
        return presentDate && parseWallTime(*presentDate) == parseWallTime(std::get<QString>(read)) ? *present : read;
    }
    if (hours.value && unitOf(column) != Unit::Days)
        return unitOf(column) == Unit::InMinutes ? *hours.value / 60 : *hours.value;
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
    if (!date.hasTime && column.use.role == ColumnRole::Due) {
        date.time = dueTimeOf(date);
        assume(Assumption::EndOfDay, tr("Due dates without a time mean the end of that day."));
    }
    return wallTimeText(date.time);
}

Unit ValueReader::unitOf(const TableColumn& column) const {
    return m_units.at(column.index);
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
