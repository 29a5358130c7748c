#include "core/importing/column_facts.h"

#include "core/importing/record_rows.h"
#include "core/importing/vocabulary.h"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

bool holdsDate(const Cell& cell) {
    const Reading<DateValue> date = readDate(cell.text, {.nearDate = QDate::currentDate()});
    return cell.kind == Cell::Kind::Date || date.value || date.ambiguous;
}

void countNumber(ColumnFacts& facts, const Cell& cell) {
    const QString& text = cell.text;
    ++facts.numbers;
    if (cell.kind == Cell::Kind::Percent || text.endsWith(u'%')) {
        ++facts.percents;
    } else if (cell.kind == Cell::Kind::Duration || text.contains(u':')) {
        ++facts.durations;
        facts.clocks += readTimeOfDay(text) ? 1 : 0;
    } else if (text.size() > 1 && text[0] == u'0' && text[1].isDigit()) {
        ++facts.padded;
    } else if (text.back().isLetter() && isWordFor(Term::OtherUnit, wordsOf(text).last())) {
        ++facts.measures;
    } else if (text.back().isLetter()) {
        facts.durations += readHours(cell, {DecimalMark::Point}).value ? 1 : 0;
    }
    if (cell.kind != Cell::Kind::Error)
        facts.values.append(roughNumber(cell));
}

} // namespace

bool ColumnFacts::isWhole() const {
    return !values.isEmpty() && durations == 0 &&
           std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

bool ColumnFacts::rises() const {
    return numbers == filled && std::ranges::adjacent_find(values, std::greater_equal()) == values.end();
}

bool ColumnFacts::countsUp() const {
    return isWhole() && rises() && values.last() - values.first() == static_cast<double>(values.size() - 1);
}

ColumnFacts factsOf(const QList<SheetRow>& rows, int column) {
    constexpr qsizetype kCellsTriedAsDates = 20;
    constexpr double kLeastCompactDate = 2e7; // As in 20270322.
    ColumnFacts facts;
    QSet<QString> seen;
    qsizetype tried = 0;
    qsizetype dates = 0;
    for (const SheetRow& row : rows) {
        const Cell& cell = row.at(column);
        const bool isNumber = holdsNumber(cell) || cell.kind == Cell::Kind::Error;
        if (!isNumber && meansNothing(cell.text))
            continue;
        ++facts.filled;
        seen.insert(cell.text);
        if (isNumber)
            countNumber(facts, cell);
        else if (facts.example.isEmpty())
            facts.example = cell.text;
        if (tried < kCellsTriedAsDates && (isNumber || !isWordFor(Term::None, cell.text))) {
            ++tried;
            dates += (!isNumber || roughNumber(cell) > kLeastCompactDate) && holdsDate(cell) ? 1 : 0;
        }
    }
    facts.distinct = seen.size();
    facts.holdsDates = 2 * dates > tried;
    return facts;
}

double quantileOf(QList<double> values, double share) {
    values.removeIf([](double value) { return value <= 0; });
    if (values.isEmpty())
        return 0;
    const auto at = values.begin() + static_cast<qsizetype>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), at, values.end());
    return *at;
}

ColumnUnit unitInCell(const Cell& cell) {
    return unitNamed(cell.text.toLower());
}

bool holdsUnits(const QList<SheetRow>& rows, const TableColumn& column) {
    const bool isNamed = hasWordFor(Term::Unit, column.header);
    bool any = false;
    for (const SheetRow& row : rows) {
        const Cell& cell = row.at(column.index);
        if (cell.text.isEmpty())
            continue;
        const ColumnUnit unit = unitInCell(cell);
        if (!unit.duration() && unit.of != Unit::Days)
            return false;
        // Single letters may as well be sides or grades.
        any = any || (unit.duration() && (isNamed || cell.text.size() > 1));
    }
    return any;
}

bool namesStation(const QString& header) {
    const QString name = header.section(u'\\', 0, 0);
    return isHeaderFor(Term::Machine, name) || (wordsOf(name).size() == 1 && lastWordAmong({Term::Station}, name)) ||
           std::ranges::any_of(std::array{name, keyWithout(Term::Code, name), keyWithout(Term::Serial, name),
                                          keyWithout(Term::Name, name)},
                               [](const QString& text) { return isHeaderFor(Term::Station, text); });
}

bool isNumberedStation(const QString& text) {
    QStringList words = wordsOf(text);
    if (words.removeIf([](const QString& word) { return word.front().isDigit(); }) != 1)
        return false;
    const QString name = words.join(u' ');
    return QStringList{"m", "s", "st", "ws"}.contains(name, Qt::CaseInsensitive) || namesStation(name) ||
           isWordFor(Term::Step, name);
}

bool namesRunningNumber(const QString& header) {
    return header == u'#' || isWordFor(Term::Serial, header);
}

} // namespace panelplan
