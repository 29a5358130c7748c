#include "core/importing/record_ids.h"

#include "core/importing/naming_column.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <bit>

namespace panelplan {
namespace {

/// A hull is often written only in the first of its rows.
QStringList joinedIds(const SheetLayout& layout, const QList<int>& columns, int lead) {
    static const QRegularExpression pointZero(R"((?<=[0-9])\.0$)"); // As programs write whole numbers.
    QStringList ids(layout.rows.size());
    for (const int column : columns) {
        const auto entry = std::ranges::find(layout.columns, column, &TableColumn::index);
        const bool continues = column != lead && isHeaderFor(Term::Hull, entry->header);
        QString piece;
        for (qsizetype row = 0; row < ids.size(); ++row) {
            if (const QString& text = layout.rows[row].at(column).text; !text.isEmpty() || !continues)
                piece = column == lead ? text : QString(text).remove(pointZero);
            if (!piece.isEmpty())
                ids[row] += ids[row].isEmpty() ? piece : QString(u'-' + piece);
        }
    }
    for (qsizetype row = 0; row < ids.size(); ++row) {
        const Cell& cell = layout.rows[row].at(lead);
        if (lead < 0)
            ids[row] = QString::number(row + 1);
        else if (cell.text.isEmpty() || cell.kind == Cell::Kind::Error)
            ids[row].clear();
    }
    return ids;
}

qsizetype twinsAmong(QStringList ids) {
    ids.removeAll(QString());
    return ids.removeDuplicates();
}

qsizetype knownAmong(const QStringList& ids, const KnownNames& known) {
    return std::ranges::count_if(ids, [&known](const QString& id) { return !known.records.find(id).isEmpty(); });
}

void setIdColumns(SheetLayout& layout, const QList<int>& columns, int lead) {
    layout.idColumns = columns;
    layout.ids = joinedIds(layout, columns, lead);
    for (TableColumn& column : layout.columns) {
        if (columns.contains(column.index)) {
            column.use = {ColumnRole::Id};
            column.unsure = false;
            column.reasons.clear();
        }
    }
}

/// Those that the planner chose, else those of last time if all are there and none was given another role.
QList<int> givenIdColumns(const SourceSheet& sheet, const KnownNames& known) {
    QList<int> chosen;
    for (const auto& [index, use] : sheet.choice.columns) {
        if (use.role == ColumnRole::Id && sheet.table.heads.contains(index))
            chosen.append(index);
    }
    QList<int> before;
    for (const QString& key : known.remembered.idHeaders) {
        const auto found = std::ranges::find(sheet.table.columns, key,
                                             [](const TableColumn& column) { return matchKey(column.header); });
        if (found == sheet.table.columns.end() ||
            (sheet.choice.columns.contains(found->index) && !chosen.contains(found->index)))
            return chosen;
        before.append(found->index);
    }
    return chosen.isEmpty() || std::ranges::is_permutation(chosen, before) ? before : chosen;
}

bool isCode(const TableColumn& column, const ColumnFacts& facts) {
    constexpr qsizetype kLongestCode = 24;
    if (column.use.role != ColumnRole::Attribute || facts.holdsDates || facts.distinct < 2 ||
        namesStation(column.header) ||
        std::ranges::any_of(
            std::array{Term::Name, Term::MaybeName, Term::Remark, Term::Team},
            [&column](Term term) { return hasWordFor(term, column.header); }))
        return false;
    if (facts.isMostlyNumbers())
        return facts.isWhole() && lastWordAmong({Term::Label, Term::Code, Term::Serial, Term::Hull}, column.subject);
    return facts.example.size() <= kLongestCode && facts.example.count(u' ') < 2;
}

} // namespace

int leadIdColumn(const SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes) {
    const QList<int> given = givenIdColumns(sheet, known);
    for (const TableColumn& column : sheet.table.columns) {
        if (given.contains(column.index) &&
            (namesIds(sheet.layout.kind, column.header) || namesRecordsByName(column.header)))
            return column.index;
    }
    return given.isEmpty() ? findNamingColumn(sheet, known, notes) : given[given.size() > 1 ? 1 : 0];
}

void joinIdColumns(SourceSheet& sheet, int lead, const KnownNames& known) {
    SheetLayout& layout = sheet.layout;
    QList<QList<int>> ways{givenIdColumns(sheet, known)};
    if (ways.first().isEmpty() && lead >= 0) {
        ways = {{lead}};
        const auto hull = std::ranges::find_if(std::as_const(layout.columns), [&](const TableColumn& column) {
            return column.index != lead && column.use.role == ColumnRole::Attribute &&
                   isHeaderFor(Term::Hull, column.header) && markedAttribute(column.header).isEmpty() &&
                   !sheet.choice.columns.contains(column.index);
        });
        if (hull != layout.columns.cend())
            ways = {{hull->index, lead}, {lead}};
    }
    // A project from another source may name its blocks without their hull.
    const auto best = std::ranges::max_element(
        ways, {}, [&](const QList<int>& columns) { return knownAmong(joinedIds(layout, columns, lead), known); });
    setIdColumns(layout, *best, lead);
    layout.leadIdColumn = lead;
}

void makeIdsUnique(SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                   const SheetNotes& notes) {
    constexpr qsizetype kMostCodes = 6;
    SheetLayout& layout = sheet.layout;
    const qsizetype twins = twinsAmong(layout.ids);
    if (twins == 0 || !givenIdColumns(sheet, known).isEmpty() || knownAmong(layout.ids, known) > 0)
        return;
    QList<TableColumn> codes;
    for (qsizetype at = 0; at < facts.size() && codes.size() < kMostCodes; ++at) {
        if (isCode(layout.columns[at], facts[at]) && !sheet.choice.columns.contains(layout.columns[at].index))
            codes.append(layout.columns[at]);
    }
    for (int count = 1; count <= codes.size(); ++count) {
        for (unsigned picked = 1; picked < 1U << codes.size(); ++picked) {
            if (std::popcount(picked) != count)
                continue;
            QList<int> columns = layout.idColumns;
            QStringList headers;
            for (qsizetype code = 0; code < codes.size(); ++code) {
                if ((picked >> code & 1U) != 0) {
                    columns.append(codes[code].index);
                    headers.append(codes[code].header);
                }
            }
            if (twinsAmong(joinedIds(layout, columns, layout.leadIdColumn)) > 0)
                continue;
            setIdColumns(layout, columns, layout.leadIdColumn);
            // A single twin in a long table is as likely a slip.
            notes.onSheet(
                twins == 1 && layout.ids.size() > 10 ? ImportNote::Level::Warning : ImportNote::Level::Info,
                QCoreApplication::translate("Import", "Some rows would have the same id, so it was extended by: %1.")
                    .arg(shortList(headers)),
                ImportNote::Remedy::Ids);
            return;
        }
    }
}

} // namespace panelplan
