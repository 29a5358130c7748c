#include "core/importing/sheet_kinds.h"

#include "core/importing/column_facts.h"
#include "core/importing/import_notes.h"
#include "core/importing/record_lookup.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

constexpr std::array kKinds{TableKind::Blocks, TableKind::Teams, TableKind::Parts};

/// How much speaks for each of `kKinds`.
using Evidence = std::array<double, 3>;

bool hasColumnFor(const Table& table, Term term) {
    return std::ranges::any_of(table.columns,
                               [term](const TableColumn& column) { return isHeaderFor(term, column.header); });
}

bool hasColumnAbout(const Table& table, Term term) {
    return std::ranges::any_of(table.columns,
                               [term](const TableColumn& column) { return mentions(term, column.header); });
}

template <class Record>
bool listsAnyOf(const Table& table, const QList<Record>& records) {
    const RecordLookup lookup(records);
    return std::ranges::any_of(table.rows, [&](const SheetRow& row) {
        const Cell& id = row.at(table.columns.first().index);
        return !holdsNumber(id) && !lookup.findExactly(id.text).isEmpty();
    });
}

/// The numbers of the first rows, which are enough to tell hours from efficiencies.
QList<Cell> sampleNumbers(const Table& table) {
    QList<Cell> numbers;
    for (const SheetRow& row : table.rows.mid(0, 20))
        std::ranges::copy_if(row.cells.mid(table.columns.first().index + 1), std::back_inserter(numbers), holdsNumber);
    return numbers;
}

/// A teams table repeats the stations of another table, or of the project.
bool repeatsStations(const SourceSheet& sheet, const QList<SourceSheet>& sheets, const Project& into) {
    RecordLookup stations(into.stations);
    for (const SourceSheet& other : sheets) {
        for (const TableColumn& column : &other == &sheet ? QList<TableColumn>() : other.table.columns)
            stations.add(column.subject);
    }
    return 2 * std::ranges::count_if(
                   sheet.table.columns,
                   [&](const TableColumn& column) { return !stations.find(column.subject).isEmpty(); }) >=
           sheet.table.columns.size();
}

/// Behind the blocks' column, one of stations and one of durations.
bool looksLikeRouting(const Table& table) {
    const QList<TableColumn> columns = table.columns.mid(1);
    return std::ranges::any_of(columns, namesStation, &TableColumn::header) && !hasColumnAbout(table, Term::Capacity) &&
           std::ranges::any_of(columns, [&table](const TableColumn& column) {
               return table.headOf(column).unit.duration() || hasWordFor(Term::Time, column.header);
           });
}

Evidence evidenceOf(const SourceSheet& sheet, const QList<SourceSheet>& sheets, const Project& into) {
    const Table& table = sheet.table;
    if (table.columns.size() < 2)
        return {};
    const QString& title = sheet.layout.title;
    const auto byWords = [&](Term term, bool hasColumn) {
        return (isWordFor(term, title) ? 5 : mentions(term, title) ? 3 : 0) + (hasColumn ? 3 : 0);
    };
    // A table of blocks may also say which team or material each has, but not in its first columns or without more.
    const bool beginsWithTeams =
        std::ranges::any_of(table.columns.first(2),
                            [](const TableColumn& column) { return isHeaderFor(Term::Team, column.header); }) &&
        !isHeaderFor(Term::Order, table.columns.first().header);
    const bool describesParts = hasColumnFor(table, Term::Part) &&
                                (hasColumnAbout(table, Term::Rate) || hasColumnAbout(table, Term::Capacity) ||
                                 hasColumnAbout(table, Term::Stock));
    double blocks = byWords(Term::Block, hasColumnFor(table, Term::Block)) + (listsAnyOf(table, into.blocks) ? 4 : 0);
    double teams = byWords(Term::Team, beginsWithTeams) + (listsAnyOf(table, into.teams) ? 4 : 0);
    double parts = byWords(Term::Part, describesParts) + (listsAnyOf(table, into.parts) ? 4 : 0);

    const QList<Cell> numbers = sampleNumbers(table);
    const bool likeFactors = !numbers.isEmpty() && std::ranges::all_of(numbers, [](const Cell& cell) {
        return readFactor(cell, {DecimalMark::Point}).value.value_or(100) <= 2.5;
    });
    if (!numbers.isEmpty())
        blocks += 1 + (mentions(Term::Hours, title) ? 2 : 0);
    const bool countsPieces = std::ranges::any_of(table.heads, [](const auto& head) {
        return head.second.unit.of == Unit::Pieces && !head.second.unit.isRate();
    });
    if (countsPieces || hasColumnFor(table, Term::Due) || hasColumnFor(table, Term::Release))
        blocks += 1;
    if (looksLikeRouting(table))
        blocks += 6;
    if (mentions(Term::Efficiency, title))
        teams += 3;
    if (likeFactors && repeatsStations(sheet, sheets, into))
        teams += 2;
    if (hasColumnAbout(table, Term::Rate) && hasColumnAbout(table, Term::Capacity))
        parts += 8;
    return {blocks, teams, parts};
}

/// The sheets that could hold a table, the likeliest first.
QList<std::pair<double, int>> candidatesFor(TableKind kind, const QList<SourceSheet>& sheets,
                                            const QList<Evidence>& evidence, const ImportRequest& request) {
    constexpr double kChosen = 1000;
    constexpr double kFileChosen = 100;
    QList<std::pair<double, int>> candidates;
    for (int index = 0; index < sheets.size(); ++index) {
        const SourceSheet& sheet = sheets[index];
        const std::optional<TableKind> fileKind = request.sources[sheet.layout.source].kind;
        const auto best = std::ranges::max_element(evidence[index]);
        const double own = evidence[index][static_cast<size_t>(kind)];
        const bool isBest = *best > 0 && kKinds[best - evidence[index].begin()] == kind;
        if (sheet.choice.kind) {
            if (sheet.choice.kind == kind)
                candidates.append({kChosen, index});
        } else if (!sheet.sheet.hidden && (fileKind ? fileKind == kind : isBest)) {
            candidates.append({own + (fileKind ? kFileChosen : 0), index});
        }
    }
    std::ranges::stable_sort(candidates, std::greater(), &std::pair<double, int>::first);
    return candidates;
}

} // namespace

void chooseSheets(QList<SourceSheet>& sheets, const ImportRequest& request, const Project& into,
                  QList<ImportNote>& notes) {
    QList<Evidence> evidence;
    for (const SourceSheet& sheet : std::as_const(sheets))
        evidence.append(evidenceOf(sheet, sheets, into));
    QList<bool> noted(sheets.size());
    for (const TableKind kind : kKinds) {
        const QList<std::pair<double, int>> candidates = candidatesFor(kind, sheets, evidence, request);
        if (candidates.isEmpty())
            continue;
        SheetLayout& chosen = sheets[candidates[0].second].layout;
        chosen.kind = kind;
        if (candidates.size() == 1 || candidates[1].first < candidates[0].first)
            continue;
        const int rival = candidates[1].second;
        noted[rival] = true;
        SheetNotes(notes, rival, sheets[rival].layout.place)
            .onSheet(request.previewed ? ImportNote::Level::Warning : ImportNote::Level::Error,
                     QCoreApplication::translate(
                         "Import", "This looks like the same kind of table as “%1”, and only one of them can be read.")
                         .arg(chosen.title),
                     ImportNote::Remedy::Sheet);
    }
    for (int index = 0; index < sheets.size(); ++index) {
        const SourceSheet& sheet = sheets[index];
        if (sheet.layout.kind != TableKind::None || sheet.choice.kind == TableKind::None || noted[index] ||
            sheet.table.columns.isEmpty())
            continue;
        SheetNotes(notes, index, sheet.layout.place)
            .onSheet(sheet.sheet.hidden || std::ranges::max(evidence[index]) == 0 ? ImportNote::Level::Info
                                                                                  : ImportNote::Level::Warning,
                     sheet.sheet.hidden ? QCoreApplication::translate("Import", "Skipped, as it is hidden.")
                                        : QCoreApplication::translate("Import", "Not used."),
                     ImportNote::Remedy::Sheet);
    }
}

} // namespace panelplan
