#include "core/importing/table_header.h"

#include "core/importing/table_extent.h"
#include "core/importing/vocabulary.h"

#include <QHash>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kRowsSearched = 40;
constexpr qsizetype kMostRows = qsizetype{kMaxBlocks} * kMaxStations; // A row for each operation.

qsizetype numbersIn(const SheetRow& row) {
    return std::ranges::count_if(row.cells, holdsNumber);
}

bool isHeaderWord(const QString& text) {
    constexpr std::array kTerms{Term::Block, Term::Team,  Term::Part,    Term::Code, Term::Name,     Term::Release,
                                Term::Due,   Term::After, Term::Station, Term::Rate, Term::Capacity, Term::Stock};
    return std::ranges::any_of(kTerms, [&text](Term term) { return isHeaderFor(term, text); });
}

/// A header is wide, is made of words, and comes right before the numbers.
double headerScore(const SheetRow& row, const SheetRow* next) {
    double score = 0;
    qsizetype values = 0;
    for (const Cell& cell : row.cells) {
        if (meansNothing(cell.text))
            continue;
        if (holdsNumber(cell) || cell.kind != Cell::Kind::Text) {
            ++values;
            score += 0.5;
        } else {
            const bool isLabel = cell.text.endsWith(u':') || cell.text.endsWith(u'：') || cell.text.startsWith("# ");
            score += isLabel ? 0 : isHeaderWord(cell.text) ? 1.75 : 1;
        }
    }
    const bool leadsNumbers = values == 0 && row.cells.size() > 1 && next && numbersIn(*next) > 0;
    return score + (leadsNumbers ? 1.5 : 0);
}

qsizetype findHeader(const QList<SheetRow>& rows) {
    // What follows the last numbers is a footer.
    qsizetype end = std::min(rows.size(), kRowsSearched);
    while (end > 0 && numbersIn(rows[end - 1]) == 0)
        --end;
    end = end == 0 ? std::min(rows.size(), kRowsSearched) : std::max<qsizetype>(end - 1, 1);
    qsizetype best = 0;
    double bestScore = -1;
    for (qsizetype index = 0; index < end; ++index) {
        const double score = headerScore(rows[index], index + 1 < rows.size() ? &rows[index + 1] : nullptr);
        // Once records have begun, a wordier one or a repeated header is not the header.
        const bool belowRecords = index > best + 1 && rows[best].cells.size() >= rows[index].cells.size() &&
                                  numbersIn(rows[best]) == 0 &&
                                  numbersIn(rows[best + 1]) * 2 >= rows[index].cells.size();
        if (score > bestScore && !belowRecords) {
            best = index;
            bestScore = score;
        }
    }
    return best;
}

bool isUnitRow(const SheetRow& row) {
    const auto isUnit = [](const Cell& cell) {
        return meansNothing(cell.text) || !unitNamed(cell.text).isNone() || isWordFor(Term::Unit, cell.text);
    };
    const QString& label = row.at(0).text;
    return std::ranges::all_of(row.cells, isUnit) && (meansNothing(label) || isWordFor(Term::Unit, label)) &&
           numbersIn(row) == 0;
}

/// The lower row of a merged header leaves the id's column empty.
bool continuesHeader(const SheetRow& upper, const SheetRow& row) {
    const auto first = std::ranges::find_if(upper.cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
    const qsizetype idColumn = first - upper.cells.begin();
    qsizetype gapsFilled = 0;
    for (qsizetype column = idColumn; column < row.cells.size(); ++column)
        gapsFilled += upper.at(column).text.isEmpty() && !row.at(column).text.isEmpty() ? 1 : 0;
    return row.number == upper.number + 1 && row.at(idColumn).text.isEmpty() && numbersIn(row) == 0 && gapsFilled > 0;
}

ColumnUnit unitOfGroup(const QString& group) {
    if (const ColumnUnit unit = splitUnit(group).second; !unit.isNone())
        return unit;
    return {isWordFor(Term::Part, keyWithout(Term::Pieces, group)) ? Unit::Pieces : Unit::None};
}

/// "Fit" over "Hours" and "Crew", and "Plan" and "Actual" each over "Fit", only make sense together.
void joinWithGroups(Table& table) {
    QHash<QString, int> counts;
    for (const TableColumn& column : std::as_const(table.columns))
        ++counts[column.header];
    for (TableColumn& column : table.columns) {
        ColumnHead& head = table.heads[column.index];
        const ColumnUnit unit = unitNamed(column.header);
        if (head.group.isEmpty() || (counts[column.header] < 2 && !hasWordFor(Term::NotWork, head.group)))
            continue;
        const bool isTime = unit.duration() || isWordFor(Term::Hours, column.subject);
        column.subject = isTime ? splitUnit(head.group).first : QString(head.group + u' ' + column.subject);
        column.header = head.group + u' ' + column.header;
        if (head.unit.isNone() && !isWordFor(Term::Time, column.header.mid(head.group.size())))
            head.unit = unit;
    }
}

void addColumns(Table& table, const SheetRow& upper, const SheetRow& spans, const SheetRow& header,
                const SheetRow& unitRow) {
    QList<bool> filled(header.cells.size());
    for (const SheetRow& row : std::as_const(table.rows)) {
        filled.resize(std::max(filled.size(), row.cells.size()));
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            filled[column] = filled[column] || !row.cells[column].text.isEmpty();
    }
    // A lone cell above the header is a title, which says nothing about single columns.
    const bool grouped = std::ranges::count_if(upper.cells, [](const Cell& cell) { return !cell.text.isEmpty(); }) > 1;
    const bool isMerged = std::ranges::any_of(spans.cells, &Cell::isMerged);
    QString group;
    for (int column = 0; column < filled.size(); ++column) {
        const QString& above = upper.at(column).text;
        const QString& own = header.at(column).text;
        if (grouped && (!above.isEmpty() || (isMerged && !spans.at(column).isMerged)))
            group = own.isEmpty() ? QString() : above;
        if (own.isEmpty() && !filled[column])
            continue;
        const QString text = own.isEmpty() && grouped ? above : own;
        auto [subject, unit] = splitUnit(text);
        if (unit.isNone())
            unit = unitNamed(unitRow.at(column).text);
        table.columns.append({column, text, subject});
        table.heads[column] = {unit.isNone() ? unitOfGroup(group) : unit, group};
    }
    joinWithGroups(table);
}

/// Looks in the titles, then in footnotes and in the sheet's name.
std::optional<DurationUnit> unitOfTitles(const Sheet& sheet, const Table& table, const QList<SheetRow>& titles) {
    QStringList texts;
    const auto addTexts = [&texts](const SheetRow& row, qsizetype mostCells) {
        QStringList cells;
        for (const Cell& cell : row.cells) {
            if (!cell.text.isEmpty() && !cell.isMerged)
                cells.append(cell.text);
        }
        if (cells.size() <= mostCells && numbersIn(row) < cells.size())
            texts += cells;
    };
    for (const SheetRow& row : titles)
        addTexts(row, kMostColumns);
    for (const SheetRow& row : table.rows.last(std::min<qsizetype>(table.rows.size(), 3))) {
        if (numbersIn(row) == 0 &&
            std::ranges::any_of(row.cells, [](const Cell& cell) { return wordsOf(cell.text).size() > 1; }))
            addTexts(row, 2);
    }
    if (!table.columns.isEmpty() && isWordFor(Term::Hours, table.columns.first().subject))
        texts.append(table.columns.first().header);
    texts.append(sheet.name);
    // "Hours" also just means work, so another unit beside it wins.
    std::optional<DurationUnit> found;
    for (const QString& text : std::as_const(texts)) {
        if (const auto unit = unitNamedIn(text); unit && found.value_or(DurationUnit::Hours) == DurationUnit::Hours)
            found = unit;
    }
    return found;
}

} // namespace

bool holdsNumber(const Cell& cell) {
    const Conventions any{DecimalMark::Point};
    return !cell.text.isEmpty() &&
           (readHours(cell, any).value || readFactor(cell, any).value || readPieces(cell, any).value);
}

Table findTable(const Sheet& sheet, int headerRow) {
    Table table{.tooLarge = sheet.tooLarge || sheet.rows.size() > kMostRows};
    QList<SheetRow> rows = table.tooLarge ? sheet.rows.mid(0, kRowsSearched) : sheet.rows;
    for (SheetRow& row : rows) {
        if (row.cells.size() > kMostColumns) {
            table.tooLarge = true;
            row.cells = row.cells.first(kMostColumns);
        }
    }
    const auto isAtHeader = [headerRow](const SheetRow& row) { return row.number >= headerRow; };
    const QList<SheetRow> top = withoutMergedCopies(
        rows.mid(0, std::ranges::find_if(std::as_const(rows), isAtHeader) - rows.cbegin() + 2 * kRowsSearched));
    qsizetype index = headerRow > 0 ? std::ranges::find_if(top, isAtHeader) - top.begin() : findHeader(top);
    if (index >= top.size())
        return table;
    if (index + 1 < top.size() && continuesHeader(top[index], top[index + 1]) && !isUnitRow(top[index + 1]))
        ++index;
    if (headerRow == 0 && index > 0 && isUnitRow(top[index]))
        --index;
    const bool hasUpper = index > 0 && top[index - 1].number == top[index].number - 1 && numbersIn(top[index - 1]) == 0;
    const bool hasUnits = index + 1 < top.size() && isUnitRow(top[index + 1]);
    table.headerRow = top[index].number;
    table.rows = rowsBelow(rows, top[index + (hasUnits ? 1 : 0)].number);
    const SheetRow upper = hasUpper ? top[index - 1] : SheetRow();
    const SheetRow spans =
        hasUpper ? *std::ranges::find(std::as_const(rows), upper.number, &SheetRow::number) : SheetRow();
    addColumns(table, upper, spans, top[index], hasUnits ? top[index + 1] : SheetRow());
    for (auto& [column, head] : table.heads)
        head.hidden = sheet.hiddenColumns.contains(column);
    cutSecondTable(table);
    // What a row of groups says holds for their columns alone, but it may also be "Unit: min" beside a title.
    const bool isGroupRow = std::ranges::any_of(table.columns, [&](const TableColumn& column) {
        return top[index].at(column.index).text.isEmpty() && !column.header.isEmpty();
    });
    table.titleUnit = unitOfTitles(sheet, table, top.first(isGroupRow ? index - 1 : index));
    return table;
}

} // namespace panelplan
