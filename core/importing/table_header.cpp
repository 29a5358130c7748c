#include "core/importing/table_header.h"

#include "core/importing/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kRowsSearched = 40;
constexpr qsizetype kMostRows = 3 * kMaxBlocks;
constexpr qsizetype kMostColumns = 300;

qsizetype numbersIn(const SheetRow& row) {
    return std::ranges::count_if(row.cells, holdsNumber);
}

bool isHeaderWord(const QString& text) {
    constexpr std::array kTerms{Term::Block, Term::Team,  Term::Part,    Term::Code, Term::Name,     Term::Release,
                                Term::Due,   Term::After, Term::Station, Term::Rate, Term::Capacity, Term::Stock};
    return std::ranges::any_of(kTerms, [&text](Term term) { return isHeaderFor(term, text); });
}

Unit unitNamed(const QString& text) {
    const QString plain = plainCharacters(text.left(40));
    if (plain.contains(u'%'))
        return Unit::Percent;
    if (plain.contains(u'/')) {
        const Unit per = unitNamed(plain.section(u'/', -1));
        if (per == Unit::Hours || per == Unit::InMinutes || per == Unit::Days)
            return per;
        return unitNamed(plain.section(u'/', 0, 0)); // As in "h/block".
    }
    constexpr std::array<std::pair<Term, Unit>, 5> kUnits{{{Term::Hours, Unit::Hours},
                                                           {Term::InMinutes, Unit::InMinutes},
                                                           {Term::Pieces, Unit::Pieces},
                                                           {Term::Days, Unit::Days},
                                                           {Term::OtherUnit, Unit::Other}}};
    // A capital by itself, as in "Welding (D)", more often tells two stations apart.
    if (plain.size() == 1 && plain.front().isUpper() && plain != u'H')
        return Unit::None;
    const auto found =
        std::ranges::find_if(kUnits, [&plain](const auto& unit) { return isWordFor(unit.first, plain); });
    return found == kUnits.end() ? Unit::None : found->second;
}

/// Takes "Frame (pcs)", "Frame [pcs]", "Frame, pcs" or "Frame pcs" apart.
std::pair<QString, Unit> splitUnit(const QString& header) {
    static const QRegularExpression bracketed(R"(^(.+?) ?[(\[（【［]([^(\[（【［]*)[)\]）】］]$)");
    static const QRegularExpression trailing(
        R"(^(.+?)(?: ?[,/，／] ?([^ ,/，／]+)|[ _](pcs\.?|pieces|qty|quantity|stk\.?|anzahl)|)"
        R"( ?([数數]量|[件个個本枚][数數]|수량|개수))$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString text = header.simplified();
    for (const QRegularExpression* pattern : {&bracketed, &trailing}) {
        const QRegularExpressionMatch match = pattern->match(text.size() > 200 ? QString() : text);
        const Unit unit = match.hasMatch() ? unitNamed(match.captured(match.lastCapturedIndex())) : Unit::None;
        if (unit != Unit::None)
            return {match.captured(1), unit};
    }
    return {text, Unit::None};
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
        return meansNothing(cell.text) || unitNamed(cell.text) != Unit::None || isWordFor(Term::Unit, cell.text);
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

Unit unitOfGroup(const QString& group) {
    if (const Unit unit = splitUnit(group).second; unit != Unit::None)
        return unit;
    if (mentions(Term::Hours, group))
        return Unit::Hours;
    return isWordFor(Term::Part, keyWithout(Term::Pieces, group)) ? Unit::Pieces : Unit::None;
}

void addColumns(Table& table, const SheetRow& upper, const SheetRow& header, const SheetRow& unitRow) {
    QList<bool> filled(header.cells.size());
    for (const SheetRow& row : std::as_const(table.rows)) {
        filled.resize(std::max(filled.size(), row.cells.size()));
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            filled[column] = filled[column] || !row.cells[column].text.isEmpty();
    }
    // A lone cell above the header is a title, which says nothing about single columns.
    const bool grouped = std::ranges::count_if(upper.cells, [](const Cell& cell) { return !cell.text.isEmpty(); }) > 1;
    Unit groupUnit = Unit::None;
    for (int column = 0; column < filled.size(); ++column) {
        const QString& above = upper.at(column).text;
        const QString& own = header.at(column).text;
        if (grouped && !above.isEmpty())
            groupUnit = own.isEmpty() ? Unit::None : unitOfGroup(above);
        if (own.isEmpty() && !filled[column])
            continue;
        const QString text = own.isEmpty() && grouped ? above : own;
        auto [subject, unit] = splitUnit(text);
        if (unit == Unit::None)
            unit = unitNamed(unitRow.at(column).text);
        table.columns.append({column, text, subject});
        table.units.append(unit == Unit::None && groupUnit != Unit::Hours ? groupUnit : unit);
    }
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
    const auto named = std::ranges::find_if(rows, [headerRow](const SheetRow& row) { return row.number >= headerRow; });
    qsizetype index = headerRow > 0 ? named - rows.begin() : findHeader(rows);
    if (index >= rows.size())
        return table;
    if (index + 1 < rows.size() && continuesHeader(rows[index], rows[index + 1]) && !isUnitRow(rows[index + 1]))
        ++index;
    if (headerRow == 0 && index > 0 && isUnitRow(rows[index]))
        --index;
    const bool hasUpper =
        index > 0 && rows[index - 1].number == rows[index].number - 1 && numbersIn(rows[index - 1]) == 0;
    const bool hasUnits = index + 1 < rows.size() && isUnitRow(rows[index + 1]);
    table.headerRow = rows[index].number;
    table.rows = rows.mid(index + (hasUnits ? 2 : 1));
    addColumns(table, hasUpper ? rows[index - 1] : SheetRow(), rows[index], hasUnits ? rows[index + 1] : SheetRow());
    return table;
}

} // namespace panelplan
