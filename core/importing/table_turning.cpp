#include "core/importing/table_turning.h"

#include "core/importing/column_facts.h"
#include "core/importing/table_extent.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kLabelsJudged = 40;
constexpr double kLikelyTurned = 2;
constexpr double kSurelyTurned = 3;

/// Above 0 if most of the labels of one edge are stations, below if they are blocks or teams.
double stationLikeness(const QStringList& labels, const KnownNames& known) {
    const auto most = [&labels](const auto& fits) { return 2 * std::ranges::count_if(labels, fits) > labels.size(); };
    if (most([&](const QString& label) { return !known.stations.find(splitUnit(label).first).isEmpty(); }))
        return 4;
    if (most([&](const QString& label) { return !known.records.findExactly(label).isEmpty(); }))
        return -4;
    const auto isRecord = [](const QString& label) {
        const QString first = wordsOf(label).value(0);
        return label.back().isDigit() && (first == u'J' || isWordFor(Term::Block, first) ||
                                          isWordFor(Term::Order, first) || isWordFor(Term::Team, first));
    };
    if (most(isRecord))
        return -2;
    // "Assembly 12" is more often a block, and "S1" may be one.
    if (most([](const QString& label) {
            return (isNumberedStation(label) && wordsOf(label).first().size() > 1) ||
                   (!label.back().isDigit() && hasWordFor(Term::Process, label));
        }))
        return 2;
    if (most(isNumberedStation))
        return 1;
    const auto isCode = [](const QString& label) {
        return wordsOf(label).size() > 1 && std::ranges::any_of(label, [](QChar c) { return c.isDigit(); });
    };
    return most(isCode) && !most([](const QString& label) { return hasWordFor(Term::Process, label); }) ? -1 : 0;
}

double weightOfTurning(const Table& table, const KnownNames& known) {
    const TableColumn& corner = table.columns.first();
    QStringList down;
    for (const SheetRow& row : table.rows.mid(0, kLabelsJudged))
        down.append(row.at(corner.index).text);
    QStringList across;
    for (const TableColumn& column : table.columns.mid(1, kLabelsJudged))
        across.append(column.header);
    down.removeAll(QString());
    across.removeAll(QString());
    const auto namesBlocks = [](const QString& header) {
        return isWordFor(Term::Block, header) || isWordFor(Term::Order, header);
    };
    if (down.isEmpty() || QSet<QString>(down.cbegin(), down.cend()).size() < down.size() ||
        std::ranges::any_of(across, namesBlocks))
        return 0;
    const double byCorner = namesStation(corner.header) ? 2 : namesBlocks(corner.header) ? -0.5 : 0;
    return byCorner + stationLikeness(down, known) - stationLikeness(across, known);
}

Sheet turnedSheet(const SourceSheet& source) {
    const Table& table = source.table;
    const int first = table.columns.first().index;
    QList<SheetRow> rows = rowsBelow(source.sheet.rows, table.headerRow - 1);
    rows.first().cells.resize(std::max<qsizetype>(rows.first().cells.size(), first + 1));
    rows.first().cells[first] = {}; // It named the stations.
    Sheet turned{.name = source.sheet.name, .tooLarge = source.sheet.tooLarge};
    for (const SheetRow& row : std::as_const(rows)) {
        const qsizetype end =
            table.secondTable < 0 ? row.cells.size() : std::min<qsizetype>(row.cells.size(), table.secondTable);
        if (row.hidden)
            turned.hiddenColumns.append(row.number - 1);
        turned.rows.resize(std::max(turned.rows.size(), end));
        for (qsizetype column = first; column < end && !turned.tooLarge; ++column) {
            if (row.cells[column].text.isEmpty())
                continue;
            turned.tooLarge = row.number > kMostColumns;
            turned.rows[column].cells.resize(std::min<qsizetype>(row.number, kMostColumns));
            turned.rows[column].cells.last() = row.cells[column];
        }
    }
    for (int column = 0; column < turned.rows.size(); ++column) {
        turned.rows[column].number = column + 1;
        turned.rows[column].hidden = source.sheet.hiddenColumns.contains(column);
    }
    turned.rows.removeIf([](const SheetRow& row) { return row.cells.isEmpty(); });
    return turned;
}

} // namespace

void turnIfNeeded(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes) {
    if (sheet.table.columns.size() < 2 || sheet.table.rows.isEmpty())
        return;
    const std::optional<bool> said = sheet.choice.turned ? sheet.choice.turned : known.rememberedTurning;
    const double weight = said ? kSurelyTurned : weightOfTurning(sheet.table, known);
    if (!said.value_or(weight >= kLikelyTurned))
        return;
    const Table upright = sheet.table;
    sheet.table = findTable(turnedSheet(sheet), upright.columns.first().index + 1);
    sheet.table.titleUnit = upright.titleUnit ? upright.titleUnit : unitNamedIn(upright.columns.first().header);
    sheet.layout.turned = true;
    sheet.layout.columns = sheet.table.columns;
    sheet.layout.rows = sheet.table.rows;
    notes.onSheet(weight >= kSurelyTurned ? ImportNote::Level::Info : ImportNote::Level::Warning,
                  QCoreApplication::translate("Import", "The rows were taken for stations, so the table was turned."),
                  ImportNote::Remedy::Rows);
}

} // namespace panelplan
